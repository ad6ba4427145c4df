package org.cliqueperc.demo;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import org.cliqueperc.cli.read.InputException;

/** The loopback ports of a demo that keeps running. */
record Ports(int http, int bolt) {
    static final String HOST = "127.0.0.1";
    private static final int HIGHEST = 65_535;

    /** Neo4j reports a taken port only late in its start, and deep in a chain of causes. */
    void requireFree() {
        if (http == bolt) {
            throw new InputException("--http-port and --bolt-port are both " + http + ". Give two different ports.");
        }
        requireFree(http, "--http-port");
        requireFree(bolt, "--bolt-port");
    }

    String boltAddress() {
        return "bolt://" + HOST + ":" + bolt;
    }

    String browserAddress() {
        return "http://" + HOST + ":" + http + "/browser/?preselectAuthMethod=NO_AUTH";
    }

    private static void requireFree(int port, String option) {
        if (port < 1 || port > HIGHEST) {
            throw new InputException(option + " is " + port + ". Give a port from 1 to " + HIGHEST + ".");
        }
        try {
            new ServerSocket(port, 1, InetAddress.getLoopbackAddress()).close();
        } catch (IOException e) {
            throw new InputException(
                    "Port " + port + " is in use or not open to you (" + e.getMessage()
                            + "). Stop the program that holds it, or choose another with " + option + ".",
                    e);
        }
    }
}
