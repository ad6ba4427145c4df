package org.cliqueperc.neo4j.result.write;

/** What a call has really done, leaving out the marker and private properties. */
final class ChangeCounts {
    long changes;
    long relationshipsDeleted;
    long labelsRemoved;
    long propertiesRemoved;
}
