package org.cliqueperc.cli.bolt;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The nodes of the graph by vertex, with what tells each from a new node that has taken its id. Neo4j reuses ids, element
 * ids included, within seconds of a delete.
 *
 * @param names holds the values of the property nameKey as they were read, and null where there was none
 * @param labels has at least one label of each node, or is empty if the selection has named none
 */
public record ReadNodes(List<String> elementIds, String nameKey, List<@Nullable Object> names, List<String> labels) {}
