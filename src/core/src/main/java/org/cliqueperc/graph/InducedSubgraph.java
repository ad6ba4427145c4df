package org.cliqueperc.graph;

import java.util.Arrays;
import org.cliqueperc.job.Job;
import org.cliqueperc.job.Memory;
import org.cliqueperc.job.Pulse;

/**
 * Some vertices of a graph, numbered from 0, with the edges among them and those edges' weights and directions.
 * Neighbours ascend, so equal subgraphs are laid out alike, whatever they were cut from.
 *
 * @param originals the number that each vertex has in the whole graph, ascending
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record InducedSubgraph(Graph graph, int[] originals) {
    /** Changes or drops edges on their way into a subgraph. It must answer alike for both ends of an edge. */
    @FunctionalInterface
    public interface Reweighting {
        Reweighting NONE = (a, b, weight) -> weight;

        /** The new weight between two vertices of the whole graph, or NaN to drop their edge. */
        double of(int a, int b, double weight);
    }

    /** The vertices must ascend. */
    public static InducedSubgraph of(Graph whole, int[] vertices, Reweighting reweighting, Job job) {
        Memory memory = job.memory();
        Pulse pulse = job.pulse();
        try (Job scratch = job.scope()) {
            int[] numbers = scratch.memory().ints(whole.vertexCount(), -1);
            for (int vertex = 0; vertex < vertices.length; vertex++) {
                numbers[vertices[vertex]] = vertex;
            }
            // Each entry is first the end of its vertex's edges. They are filled in backwards, which leaves it the
            // start.
            int[] starts = memory.ints(vertices.length + 1L);
            int end = 0;
            for (int vertex = 0; vertex < vertices.length; vertex++) {
                int original = vertices[vertex];
                for (int edge = whole.start(original); edge < whole.end(original); edge++) {
                    end += Double.isNaN(newWeight(whole, original, edge, numbers, reweighting)) ? 0 : 1;
                }
                starts[vertex] = end;
                pulse.tick(1 + whole.degree(original));
            }
            starts[vertices.length] = end;
            Graph part = new Graph(
                    starts,
                    memory.ints(end),
                    memory.doubles(whole.isWeighted() ? end : 0),
                    memory.bytes(whole.arcs.length > 0 ? end : 0));
            for (int vertex = vertices.length - 1; vertex >= 0; vertex--) {
                int original = vertices[vertex];
                for (int edge = whole.start(original); edge < whole.end(original); edge++) {
                    double weight = newWeight(whole, original, edge, numbers, reweighting);
                    if (!Double.isNaN(weight)) {
                        int at = --starts[numbers[whole.neighbour(edge)]];
                        part.neighbours[at] = vertex;
                        if (part.weights.length > 0) {
                            part.weights[at] = weight;
                        }
                        if (part.arcs.length > 0) {
                            part.arcs[at] = Graph.reverse(whole.arcs[edge]);
                        }
                    }
                }
                pulse.tick(1 + whole.degree(original));
            }
            return new InducedSubgraph(part, vertices);
        }
    }

    private static double newWeight(Graph whole, int vertex, int edge, int[] numbers, Reweighting reweighting) {
        int other = whole.neighbour(edge);
        return numbers[other] < 0 ? Double.NaN : reweighting.of(vertex, other, whole.weight(edge));
    }

    /** The way back from {@link #originals}; negative for a vertex that was left out. */
    public int vertexOf(int original) {
        return Arrays.binarySearch(originals, original);
    }
}
