package org.cliqueperc.neo4j;

import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import org.cliqueperc.job.Job;
import org.cliqueperc.measure.F1;
import org.cliqueperc.measure.Nmi;
import org.cliqueperc.measure.Omega;
import org.cliqueperc.neo4j.call.ProcedureBase;
import org.cliqueperc.neo4j.call.ProcedureCall;
import org.cliqueperc.neo4j.config.Config;
import org.cliqueperc.neo4j.config.KeyGroup;
import org.cliqueperc.neo4j.config.Keys;
import org.cliqueperc.neo4j.config.ValueParsers;
import org.cliqueperc.neo4j.read.CoverArgument;
import org.cliqueperc.neo4j.read.CoverPair;
import org.jspecify.annotations.Nullable;
import org.neo4j.procedure.Context;
import org.neo4j.procedure.Description;
import org.neo4j.procedure.Name;
import org.neo4j.procedure.NotThreadSafe;
import org.neo4j.procedure.UserFunction;
import org.neo4j.values.AnyValue;
import org.neo4j.values.ValueMapper;

/** The functions that compare covers. */
public final class Functions extends ProcedureBase {
    private static final String COVER = "A list of communities, each a list of nodes or ids.";

    /** Not in the base class, since a Neo4j that lacks the type of an inherited field does not start. */
    @Context
    public ValueMapper<?> mapper;

    @UserFunction(name = "cliqueperc.nmi")
    @NotThreadSafe
    @Description("The normalised mutual information of two overlapping covers, from 0 to 1.")
    public @Nullable Double nmi(
            @Name(value = "coverA", description = COVER) AnyValue coverA,
            @Name(value = "coverB", description = COVER) AnyValue coverB,
            @Name(value = "config", defaultValue = "{}") @Nullable Map<String, @Nullable Object> config) {
        Config options = new Config(config, EnumSet.of(KeyGroup.NMI_VARIANT, KeyGroup.UNIVERSE));
        Nmi variant = options.get(Keys.VARIANT);
        return compare(
                coverA,
                coverB,
                options,
                (covers, universe, job) -> variant.between(covers.a, covers.b, covers.nodeCount(), universe, job));
    }

    @UserFunction(name = "cliqueperc.f1")
    @NotThreadSafe
    @Description("The mean F1 of each community with its best match, averaged over both directions.")
    public @Nullable Double f1(
            @Name(value = "coverA", description = COVER) AnyValue coverA,
            @Name(value = "coverB", description = COVER) AnyValue coverB,
            @Name(value = "config", defaultValue = "{}") @Nullable Map<String, @Nullable Object> config) {

        return compare(
                coverA,
                coverB,
                new Config(config, Set.of()),
                (covers, universe, job) -> F1.between(covers.a, covers.b, covers.nodeCount(), job));
    }

    @UserFunction(name = "cliqueperc.omega")
    @NotThreadSafe
    @Description("How far two covers agree on the number of communities that each pair shares, beyond chance.")
    public @Nullable Double omega(
            @Name(value = "coverA", description = COVER) AnyValue coverA,
            @Name(value = "coverB", description = COVER) AnyValue coverB,
            @Name(value = "config", defaultValue = "{}") @Nullable Map<String, @Nullable Object> config) {

        return compare(
                coverA,
                coverB,
                new Config(config, Set.of(KeyGroup.UNIVERSE)),
                (covers, universe, job) -> Omega.between(covers.a, covers.b, covers.nodeCount(), universe, job));
    }

    private interface Measure {
        double of(CoverPair covers, long universe, Job job);
    }

    private @Nullable Double compare(AnyValue coverA, AnyValue coverB, Config options, Measure measure) {
        CoverArgument a = new CoverArgument("coverA", "nodes or ids", coverA, mapper);
        CoverArgument b = new CoverArgument("coverB", "nodes or ids", coverB, mapper);
        if (a.isNull() || b.isNull()) {
            return null;
        }
        return new ProcedureCall(this, 1, "Compare smaller covers").result(job -> {
            CoverPair covers = new CoverPair(a, b, job);
            return measure.of(
                    covers,
                    options.find(Keys.NODE_COUNT)
                            .map(count -> ValueParsers.whole(Keys.NODE_COUNT.name(), count, covers.nodeCount()))
                            .orElse((long) covers.nodeCount()),
                    job);
        });
    }
}
