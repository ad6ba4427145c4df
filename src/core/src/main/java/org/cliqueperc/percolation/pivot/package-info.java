/**
 * The folded tree behind the algorithm {@code pivotTree}. docs/algorithms.md has a worked example and the proof.
 *
 * <h2>Glossary</h2>
 *
 * <p>The graph has <em>vertices</em>. A <em>node</em> always belongs to a tree.
 *
 * <dl>
 *   <dt>root
 *   <dd>The earliest vertex of a clique. Each root has its own tree, over its later neighbours.
 *   <dt>level, cap
 *   <dd>A level is one k. The cap is maxK: a larger clique counts as one of that size.
 *   <dt>face
 *   <dd>The k - 1 vertices that two adjacent k-cliques share. The other vertex of each is an <em>end</em>.
 *   <dt>percolates to
 *   <dd>A clique percolates to one that is no smaller if both are in one community at its own size.
 *   <dt>peak
 *   <dd>A clique that is not known to percolate to a higher one. Once it is, it is <em>absorbed</em>.
 *   <dt>node, candidates
 *   <dd>A node is a clique with its candidates, which are adjacent to all of it. It stands for all cliques between.
 *   <dt>fold, keeper
 *   <dd>Removing a candidate because another, its keeper, is not adjacent to it and has all its neighbours.
 *   <dt>branch, rest, chain
 *   <dd>The two children of a node: its cliques with one candidate, and those without. Successive rests form a chain.
 *   <dt>leaf
 *   <dd>A subtree with one community on each level, <em>collapsed</em> to a peak and the size of its largest clique.
 *   <dt>anchor
 *   <dd>Of any clique: the peak of the leaf that it descends to. Two cliques are joined by joining their anchors.
 *   <dt>span
 *   <dd>Of a peak or leaf: at least the vertices of all cliques that it is the anchor of or has absorbed.
 *   <dt>link
 *   <dd>A join of two anchors on a level. A <em>cheap</em> link needs no search.
 *   <dt>champion
 *   <dd>The highest peak of a set of joined peaks, on one level.
 *   <dt>plain root
 *   <dd>A root with so few cliques that it is not folded and keeps them all. The others are <em>folded</em> roots.
 *   <dt>fragment, border, rival
 *   <dd>A fragment is a set of joined peaks that may still be only part of a community. Its border is the vertices that
 *       it shares with higher fragments, and a rival is one of those that stays apart from it.
 * </dl>
 *
 * <h2>Reading order</h2>
 *
 * <ol>
 *   <li>The outline: {@code PivotTree}, then {@code FoldedForest}, which runs the steps.
 *   <li>What all steps work with: {@code VertexSet}, {@code Subgraph}, {@code LevelRange}.
 *   <li>Step 1, fold and branch: {@code CandidateFolder}, {@code NeighbourFolds}, {@code NodeShape},
 *       {@code RootBuilder}, {@code PeakStack}.
 *   <li>Step 2, anchor: {@code TreeLayout}, and then {@code RootKeeper} and {@code RootTrees}, which store a tree.
 *   <li>Step 3, cheap links: {@code CheapLinks} within a root, {@code RootLinker} across roots.
 *   <li>Step 4, the missing links within a root: {@code SplitSearch}, {@code SplitLeaves}, {@code PeakSearch}.
 *   <li>Step 5, members: {@code PeakMembers}, {@code MemberSearch}.
 *   <li>Step 6, the missing links across roots: {@code FragmentBorders}, {@code BorderSearch}, {@code FaceLinker},
 *       {@code RivalFragments}.
 *   <li>Short cuts, which change no result: {@code PlainRootDetector}, {@code NarrowPlainBuilder},
 *       {@code CliqueRoots}, {@code TuningThresholds}.
 *   <li>Before a run: {@code TreeSample}, {@code FeasibilityCheck}, {@code WorkCurve}. After one: {@code EdgeSearch}.
 * </ol>
 */
@NullMarked
package org.cliqueperc.percolation.pivot;

import org.jspecify.annotations.NullMarked;
