package org.cliqueperc.testing;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** A test that takes several seconds or starts a Neo4j of its own. It runs with -Dslow, so that a plain build is quick. */
@Target({ElementType.TYPE, ElementType.METHOD})
@Retention(RetentionPolicy.RUNTIME)
@EnabledIfSystemProperty(named = Slow.PROPERTY, matches = "true")
public @interface Slow {
    String PROPERTY = "slow";
}
