package org.cliqueperc.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.zip.GZIPInputStream;

/** The folder named by the property {@code graphs}. A test that uses it is skipped without one. */
public final class RealGraphs {
    private RealGraphs() {}

    public static TestGraph read(String name) {
        TestGraph graph = new TestGraph();
        for (String line : lines(name.endsWith(".weighted") ? name : name + ".edges.gz")) {
            String[] fields = line.split(" ", -1);
            graph.edge(
                    Integer.parseInt(fields[0]),
                    Integer.parseInt(fields[1]),
                    fields.length > 2 ? Double.parseDouble(fields[2]) : 1);
        }
        return graph;
    }

    /** By k. */
    public static Map<Integer, String> expectedDigests(String name) {
        Map<Integer, String> digests = new TreeMap<>();
        lines("expected/" + name + ".tsv").stream()
                .skip(1)
                .map(line -> line.split("\t", -1))
                .forEach(row -> digests.put(Integer.parseInt(row[0]), row[5]));
        return digests;
    }

    /** Each community must be in ascending order. */
    public static String digest(List<? extends List<? extends Number>> communities) {
        String text = communities.stream()
                .map(members -> members.stream().map(String::valueOf).collect(Collectors.joining(" ", "", "\n")))
                .sorted()
                .collect(Collectors.joining());
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(text.getBytes(UTF_8)), 0, 8);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    public static List<String> lines(String file) {
        return lines("graphs", file);
    }

    /** From the folder that another property names. */
    public static List<String> lines(String property, String file) {
        String folder = System.getProperty(property, "");
        assumeFalse(folder.isEmpty(), "needs -D" + property + "=FOLDER");
        try (InputStream raw = Files.newInputStream(Path.of(folder, file));
                BufferedReader reader = new BufferedReader(
                        new InputStreamReader(file.endsWith(".gz") ? new GZIPInputStream(raw) : raw, UTF_8))) {
            return reader.lines().toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
