package org.cliqueperc.neo4j.write;

/** What a call has really done, leaving out the marker and private properties. */
final class Tally {
    long changes;
    long relationshipsDeleted;
    long labelsRemoved;
    long propertiesRemoved;
}
