"""Arguments: k and a cap in seconds. Reads edges; prints the seconds and a community a line, or "capped"."""
import os
import signal
import sys
import time

import networkx
from networkx.algorithms.community import k_clique_communities


def give_up(*_):
    print("capped", flush=True)
    os._exit(0)  # Freeing millions of sets would take seconds more.


graph = networkx.parse_edgelist(sys.stdin, nodetype=int)
graph.remove_edges_from(list(networkx.selfloop_edges(graph)))

signal.signal(signal.SIGALRM, give_up)
signal.setitimer(signal.ITIMER_REAL, float(sys.argv[2]))
start = time.perf_counter()
communities = list(k_clique_communities(graph, int(sys.argv[1])))
seconds = time.perf_counter() - start
signal.setitimer(signal.ITIMER_REAL, 0)

print(seconds)
for community in communities:
    print(*community)
