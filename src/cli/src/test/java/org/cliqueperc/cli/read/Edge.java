package org.cliqueperc.cli.read;

import java.util.List;
import java.util.stream.IntStream;

/** An edge by the names of its ends. The weight is null in a network without weights. */
record Edge(String source, String target, Double weight) {
    static List<Edge> of(Network network) {
        return IntStream.range(0, network.edgeCount())
                .mapToObj(edge -> new Edge(
                        network.names().get(network.source(edge)),
                        network.names().get(network.target(edge)),
                        network.isWeighted() ? Double.valueOf(network.weight(edge)) : null))
                .toList();
    }
}
