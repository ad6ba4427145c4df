package org.cliqueperc.demo;

import java.util.Set;
import org.neo4j.configuration.GraphDatabaseSettings;
import org.neo4j.configuration.connectors.BoltConnector;
import org.neo4j.configuration.connectors.HttpConnector;
import org.neo4j.configuration.helpers.SocketAddress;
import org.neo4j.dbms.api.DatabaseManagementServiceBuilder;
import org.neo4j.server.configuration.ConfigurableServerModules;
import org.neo4j.server.configuration.ServerSettings;

/** The settings that open Bolt and Neo4j Browser on loopback. */
final class ServingSettings {
    /** Browser fetches its analytics scripts even with telemetry off, unless the page's policy forbids other hosts. */
    private static final String OWN_CONTENT_ONLY = "default-src 'self'; img-src 'self' data:; "
            + "style-src 'self' 'unsafe-inline'; base-uri 'none'; object-src 'none'; frame-ancestors 'none'; "
            + "connect-src 'self' ws://" + Ports.HOST + ":*";

    /** Left alone, Browser captions each community with its result's name and hides memberships among other links. */
    private static final String LEGIBLE_COMMUNITIES = """
            style {
              "node": {"diameter": "80px", "color": "#BFE3F2", "border-color": "#57C7E3", "border-width": "2px",
                       "text-color-internal": "#000000", "font-size": "12px"},
              "relationship": {"color": "#A5ABB6", "shaft-width": "1px", "font-size": "8px", "padding": "3px",
                               "text-color-external": "#000000", "text-color-internal": "#FFFFFF", "caption": "<type>"},
              "node.Person": {"color": "#BFE3F2", "caption": "{name}"},
              "node.Node": {"color": "#BFE3F2", "caption": "{name}"},
              "node.CliqueCommunity": {"color": "#FFC454", "border-color": "#D7A013", "caption": "{caption}"},
              "relationship.FRIEND": {"color": "#D5DAE1", "caption": " "},
              "relationship.LINK": {"color": "#D5DAE1", "caption": " "},
              "relationship.IN_COMMUNITY": {"color": "#F0A020", "shaft-width": "3px", "caption": " "}
            };
            clear""".replace('\n', ' ');

    private ServingSettings() {}

    static void apply(DatabaseManagementServiceBuilder builder, Ports ports) {
        SocketAddress bolt = new SocketAddress(Ports.HOST, ports.bolt());
        SocketAddress http = new SocketAddress(Ports.HOST, ports.http());
        builder.setConfig(GraphDatabaseSettings.auth_enabled, false)
                .setConfig(BoltConnector.enabled, true)
                .setConfig(BoltConnector.listen_address, bolt)
                .setConfig(BoltConnector.advertised_address, bolt)
                .setConfig(HttpConnector.enabled, true)
                .setConfig(HttpConnector.listen_address, http)
                .setConfig(HttpConnector.advertised_address, http)
                .setConfig(ServerSettings.http_enabled_modules, Set.of(ConfigurableServerModules.BROWSER))
                .setConfig(ServerSettings.allow_telemetry, false)
                .setConfig(ServerSettings.http_static_content_security_policy, OWN_CONTENT_ONLY)
                .setConfig(ServerSettings.browser_post_connect_cmd, LEGIBLE_COMMUNITIES);
    }
}
