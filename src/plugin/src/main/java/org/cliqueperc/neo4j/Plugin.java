package org.cliqueperc.neo4j;

import java.util.List;

/** What a server finds in the jar by itself, and an embedded Neo4j must be told. */
public final class Plugin {
    public static final List<Class<?>> PROCEDURES = List.of(
            StreamProcedures.class,
            StatsProcedures.class,
            MemberProcedures.class,
            QualityProcedures.class,
            ExplainProcedure.class,
            TrackProcedures.class,
            WriteProcedures.class,
            CliqueProcedures.class);
    public static final List<Class<?>> FUNCTIONS = List.of(Functions.class, Version.class);

    private Plugin() {}
}
