package org.cliqueperc.cli.read;

/** One of the two kinds of node in two-mode data: the first or second column, or a matrix's rows or columns. */
public enum Side {
    FIRST,
    SECOND
}
