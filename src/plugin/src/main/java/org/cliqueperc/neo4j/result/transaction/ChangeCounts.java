package org.cliqueperc.neo4j.result.transaction;

/** What a call has really done, leaving out the marker, private properties and the time of a change. */
public final class ChangeCounts {
    public long changes;
    public long relationshipsDeleted;
    public long labelsRemoved;
    public long propertiesRemoved;

    void add(ChangeCounts more) {
        changes += more.changes;
        relationshipsDeleted += more.relationshipsDeleted;
        labelsRemoved += more.labelsRemoved;
        propertiesRemoved += more.propertiesRemoved;
    }
}
