package org.cliqueperc.neo4j;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** Made-up accounts that use devices and addresses, and now and then each other. */
final class TwoModeSample {
    private TwoModeSample() {}

    /** Accounts have an {@code id} from 0, and the others from 100. Each of those is used by a few accounts with close ids. */
    static void load(Cypher db, Random random, int accounts, int sharedNodes) {
        db.createInOrder("Account", accounts);
        List<List<Integer>> users = Stream.generate(() -> {
                    int first = random.nextInt(accounts - 3);
                    return random.ints(3 + random.nextInt(3), first, first + 4)
                            .boxed()
                            .toList();
                })
                .limit(sharedNodes)
                .toList();
        db.run("""
            UNWIND range(0, size($users) - 1) AS i
            CREATE (shared:$(['Device', 'Address'][i % 2]) {id: 100 + i})
            WITH shared, i UNWIND $users[i] AS id MATCH (a:Account {id: id}) CREATE (a)-[:USES]->(shared)""", "users", users);
        db.run("""
            MATCH (a:Account), (b:Account) WHERE a.id % 4 = 0 AND b.id = a.id + 2
            CREATE (a)-[:USES]->(b), (b)-[:USES]->(a), (a)-[:USES]->(a)""");
    }
}
