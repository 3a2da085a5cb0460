package org.hearken.acquisition.devices;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.List;

/**
 * Looks for units on the network, which takes seconds. Its provider's fields include {@link
 * AddressField#HOST}, and two ports with the ids below.
 */
public interface UnitFinder {
  String PORT_ID = "device-port";
  String LISTEN_PORT_ID = "listen-port";

  /** The units that advertise themselves. */
  List<InetSocketAddress> find() throws IOException;

  /** Tells every unit to send to this computer's port, and gives those that do. */
  List<InetSocketAddress> announce(int listenPort) throws IOException;

  /** This computer's port in a saved address. */
  int listenPort(String uri);
}
