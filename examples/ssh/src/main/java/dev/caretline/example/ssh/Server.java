package dev.caretline.example.ssh;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.security.MessageDigest;
import java.util.UUID;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import org.apache.sshd.server.SshServer;
import org.apache.sshd.server.keyprovider.SimpleGeneratorHostKeyProvider;

/** Serves a line editor to each SSH client on this machine that knows the password. */
public final class Server {
  private Server() {}

  /** Takes a port: 2222 by default, or 0 for any free one. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    String password = UUID.randomUUID().toString();
    int port = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 2222;
    SshServer server = start(port, password, Executors.newSingleThreadScheduledExecutor());
    System.out.println("ssh -p " + server.getPort() + " guest@127.0.0.1");
    System.out.println("password: " + password);
    Thread.currentThread().join();
  }

  static SshServer start(int port, String password, ScheduledExecutorService timer)
      throws IOException {
    SshServer server = SshServer.setUpDefaultServer();
    server.setHost("127.0.0.1");
    server.setPort(port);
    server.setKeyPairProvider(new SimpleGeneratorHostKeyProvider());
    server.setPublickeyAuthenticator(null);
    server.setPasswordAuthenticator(
        (user, given, session) ->
            MessageDigest.isEqual(given.getBytes(UTF_8), password.getBytes(UTF_8)));
    server.setShellFactory(channel -> new Shell(timer));
    server.start();
    return server;
  }
}
