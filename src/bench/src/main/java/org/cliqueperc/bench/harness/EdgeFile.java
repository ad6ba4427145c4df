package org.cliqueperc.bench.harness;

import static java.nio.charset.StandardCharsets.UTF_8;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;

/** Reads an edge list whose nodes are numbers, which the digests of expected results sort by. */
public final class EdgeFile {
    private static final Pattern SEPARATOR = Pattern.compile("[\\s,]+");

    private EdgeFile() {}

    /** The file's name without its endings. */
    static String nameOf(Path file) {
        return file.getFileName().toString().replaceFirst("\\.(edges|txt|csv|weighted|timed)(\\.gz)?$", "");
    }

    public static Dataset read(Path file) {
        boolean weighted = file.getFileName().toString().matches(".*\\.(weighted|timed).*");
        LongArrayList ends = new LongArrayList();
        DoubleArrayList weights = new DoubleArrayList();
        int number = 0;
        try (InputStream raw = Files.newInputStream(file);
                BufferedReader reader = new BufferedReader(new InputStreamReader(
                        file.toString().endsWith(".gz") ? new GZIPInputStream(raw) : raw, UTF_8))) {
            for (String line = reader.readLine(); line != null; line = reader.readLine()) {
                number++;
                if (!line.isBlank() && !line.startsWith("#") && !line.startsWith("%")) {
                    String[] cells = Arrays.copyOf(SEPARATOR.split(line.strip(), -1), 3);
                    ends.add(Long.parseLong(cells[0]));
                    ends.add(Long.parseLong(cells[1]));
                    if (weighted) {
                        weights.add(Double.parseDouble(String.valueOf(cells[2])));
                    }
                }
            }
        } catch (NumberFormatException e) {
            throw new BenchmarkException(
                    "Line " + number + " of " + file + " is not two whole numbers" + (weighted ? " and a weight" : "")
                            + ". Correct it, or start it with #.",
                    e);
        } catch (IOException e) {
            throw new BenchmarkException("Cannot read " + file + " (" + e + "). Give a whole text or gzip file.", e);
        }
        if (ends.isEmpty()) {
            throw new BenchmarkException(file + " holds no edges. Give one on each line, as in: 0 1");
        }
        long[] ids = new LongOpenHashSet(ends).longStream().sorted().toArray();
        int[] vertices =
                ends.longStream().mapToInt(id -> Arrays.binarySearch(ids, id)).toArray();
        return new Dataset(nameOf(file), ids, vertices, weights.toDoubleArray());
    }
}
