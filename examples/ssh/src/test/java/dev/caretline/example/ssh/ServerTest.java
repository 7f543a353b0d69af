package dev.caretline.example.ssh;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import org.apache.sshd.client.SshClient;
import org.apache.sshd.client.channel.ChannelShell;
import org.apache.sshd.client.config.hosts.HostConfigEntryResolver;
import org.apache.sshd.client.session.ClientSession;
import org.apache.sshd.common.keyprovider.KeyIdentityProvider;
import org.apache.sshd.server.SshServer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ServerTest {
  private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();
  private final SshClient client = SshClient.setUpDefaultClient();
  private SshServer server;

  @BeforeEach
  void start() throws IOException {
    server = Server.start(0, "right", timer);
    client.setHostConfigEntryResolver(HostConfigEntryResolver.EMPTY);
    client.setKeyIdentityProvider(KeyIdentityProvider.EMPTY_KEYS_PROVIDER);
    client.start();
  }

  @AfterEach
  void stop() throws IOException {
    client.stop();
    server.stop(true);
    timer.shutdownNow();
  }

  private ClientSession logIn(String password) throws IOException {
    ClientSession session =
        client.connect("guest", "127.0.0.1", server.getPort()).verify().getSession();
    session.addPasswordIdentity(password);
    session.auth().verify();
    return session;
  }

  private String outputAfter(String keys) throws IOException {
    try (ChannelShell shell = logIn("right").createShellChannel()) {
      shell.setPtyType("xterm");
      shell.open().verify();
      shell.getInvertedIn().write((keys + "exit\r").getBytes(UTF_8));
      shell.getInvertedIn().flush();
      return new String(shell.getInvertedOut().readAllBytes(), UTF_8);
    }
  }

  @Test
  void editsCompletesAndRecalls() throws IOException {
    assertThat(outputAfter("world\001hell\t \r\020!\r"))
        .containsSubsequence("You said: hello world\r\n", "You said: hello world!\r\n", "Bye.");
  }

  @Test
  void dropsAPasteOverTheLimit() throws IOException {
    assertThat(outputAfter("a\033[200~" + "x".repeat(10_001) + "\033[201~b\r"))
        .contains("You said: ab\r\n");
  }

  @Test
  void refusesAWrongPassword() {
    assertThatThrownBy(() -> logIn("wrong")).hasMessageContaining("authentication");
  }
}
