package org.cliqueperc.neo4j;

import java.util.EnumSet;
import java.util.Map;
import org.cliqueperc.measure.Nmi;
import org.cliqueperc.neo4j.config.Config;
import org.cliqueperc.neo4j.config.Key;
import org.jspecify.annotations.Nullable;
import org.neo4j.procedure.Description;
import org.neo4j.procedure.Name;
import org.neo4j.procedure.NotThreadSafe;
import org.neo4j.procedure.UserFunction;

/** The functions that compare covers. */
public final class Functions extends ProcedureBase {
    private static final String COVER = "A list of communities, each a list of nodes or ids.";

    @UserFunction(name = "cliqueperc.nmi")
    @NotThreadSafe
    @Description("The normalised mutual information of two overlapping covers, from 0 to 1.")
    public @Nullable Double nmi(
            @Name(value = "coverA", description = COVER) @Nullable Object coverA,
            @Name(value = "coverB", description = COVER) @Nullable Object coverB,
            @Name(value = "config", defaultValue = "{}") @Nullable Map<String, @Nullable Object> config) {
        Config options = new Config(config, EnumSet.of(Key.VARIANT, Key.NODE_COUNT));
        Nmi variant = options.choice(Key.VARIANT, Nmi.MAX);
        if (coverA == null || coverB == null) {
            return null;
        }
        return new Call(this, 1, "Compare smaller covers").result(job -> {
            Covers covers = new Covers(coverA, coverB, job);
            long universe = options.whole(Key.NODE_COUNT, covers.nodeCount()).orElse((long) covers.nodeCount());
            return variant.between(covers.a, covers.b, covers.nodeCount(), universe, job);
        });
    }
}
