package org.cliqueperc.bench.harness;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.cliqueperc.graph.IntLists;
import org.cliqueperc.percolation.Level;

/** A fingerprint of the communities at one k, whatever their order. */
public final class Digest {
    public static final String OF_NONE = of(Stream.of());

    private Digest() {}

    /** By k. */
    public static Map<Integer, String> byK(Dataset graph, List<Level> levels) {
        return levels.stream().collect(Collectors.toMap(Level::k, level -> of(graph, level.communities())));
    }

    private static String of(Dataset graph, IntLists communities) {
        return of(IntStream.range(0, communities.count())
                .mapToObj(community ->
                        IntStream.of(communities.toArray(community)).mapToLong(graph::id)));
    }

    /** Each community is the ids of its members. */
    public static String of(Stream<LongStream> communities) {
        try {
            MessageDigest sha = MessageDigest.getInstance("SHA-256");
            communities
                    .map(ids -> ids.sorted().mapToObj(Long::toString).collect(Collectors.joining(" ", "", "\n")))
                    .sorted()
                    .forEachOrdered(line -> sha.update(line.getBytes(UTF_8)));
            return HexFormat.of().formatHex(sha.digest(), 0, 8);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java has SHA-256", e);
        }
    }
}
