package dev.caretline.history;

import static dev.caretline.history.Histories.texts;
import static dev.caretline.testing.Edit.edit;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.caretline.Diagnostic;
import dev.caretline.LineReader;
import dev.caretline.history.FaultyFiles.Fault;
import dev.caretline.virtual.VirtualTerminal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.AclEntry;
import java.nio.file.attribute.AclFileAttributeView;
import java.nio.file.attribute.GroupPrincipal;
import java.nio.file.attribute.UserPrincipal;
import java.nio.file.attribute.UserPrincipalLookupService;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class RemovalTest {
  private static final List<Consumer<History>> REMOVALS =
      List.of(
          history -> history.removeIf("secret"::equals),
          history -> history.remove(history.entries().get(1)),
          History::clear,
          history -> history.limit(2).add("c"));

  private final FaultyFiles files = new FaultyFiles();
  private Path file;

  @BeforeEach
  void write(@TempDir Path folder) throws IOException {
    file = Files.writeString(folder.resolve("history"), "a\nsecret\nb\n");
  }

  @Test
  void aTestThatKeepsStateSeesEachEntryOnceInOrder() throws IOException {
    Files.writeString(file, "a\nb\na\nc\n");
    History history = History.inFile(file);
    history.size();
    History.inFile(file).add("b");
    List<String> asked = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    history.removeIf(text -> asked.add(text) && !seen.add(text));
    assertThat(asked).containsExactly("a", "b", "a", "c", "b");
    assertThat(texts(history)).containsExactly("a", "b", "c").isEqualTo(texts(file));
  }

  @Test
  void aTestThatThrowsRemovesNothing() {
    History history = History.inFile(file);
    assertThatThrownBy(() -> history.removeIf(text -> text.charAt(1) == 'e'))
        .isInstanceOf(IndexOutOfBoundsException.class);
    assertThat(texts(history)).containsExactly("a", "secret", "b").isEqualTo(texts(file));
  }

  @Test
  void testsRunUnderNoLockSoTheyMayWaitForAThreadThatUsesTheHistory() {
    History history = History.inFile(file);
    history.ignore(text -> text.equals("x") && onAnotherThread(() -> history.add("y")));
    history.add("x");
    history.removeIf(text -> text.equals("secret") && onAnotherThread(() -> history.add("a")));
    assertThat(texts(history)).containsExactly("a", "b", "y", "a").isEqualTo(texts(file));
  }

  @ParameterizedTest
  @EnumSource(names = {"READ_ONLY_FOLDER", "NO_RENAME"})
  void whereARenameIsImpossibleTheFileIsRewrittenInPlace(Fault fault) throws IOException {
    files.fault = fault;
    for (Consumer<History> removal : REMOVALS) {
      Files.writeString(file, "a\nsecret\nb\n");
      History history = History.inFile(files.wrap(file));
      removal.accept(history);
      assertThat(file).content().doesNotContain("secret");
      assertThat(texts(file)).isEqualTo(texts(history));
      assertThat(file.getParent().toFile().list()).containsExactly("history");
    }
  }

  @Test
  @EnabledOnOs({OS.LINUX, OS.MAC})
  void hardLinksSurvive() throws IOException {
    Path link = Files.createLink(file.resolveSibling("link"), file);
    for (Consumer<History> removal : REMOVALS) {
      Files.writeString(file, "a\nsecret\nb\n");
      removal.accept(History.inFile(file));
      assertThat(link).content().doesNotContain("secret");
      assertThat(Files.isSameFile(link, file)).isTrue();
    }
  }

  @Test
  void aLongFileGrowsAndShrinksInPlace() throws IOException {
    Files.writeString(file, "first\n" + "0123456789\n".repeat(30_000) + "last");
    files.fault = Fault.NO_RENAME;
    History history = History.inFile(files.wrap(file));
    history.replace(history.entry(1), "x".repeat(150_000));
    assertThat(texts(file)).hasSize(30_002).isEqualTo(texts(history));
    history.remove(history.entry(1));
    assertThat(file).hasContent("0123456789\n".repeat(30_000) + "last");
  }

  @Test
  void aRemovalThatFailsIsReportedAtOnceAndDoneWhenItCanBe() throws IOException {
    History history = History.inFile(files.wrap(file));
    List<Diagnostic> heard = new ArrayList<>();
    LineReader.Builder builder = LineReader.builder("test").terminal(new VirtualTerminal());
    LineReader reader = builder.with(history).diagnostics(heard::add).build();
    files.fault = Fault.APPEND_ONLY;
    history.removeIf("secret"::equals);
    assertThat(heard).singleElement().asString().contains(file + ": cannot remove", "denied");
    assertThatThrownBy(history::save).hasMessageContainingAll(file.toString(), "permission denied");
    history.add("c");
    assertThat(texts(file)).containsExactly("a", "secret", "b", "c");
    files.fault = Fault.NONE;
    reader.close();
    assertThat(texts(file)).containsExactly("a", "b", "c");
    history.save();
  }

  @Test
  void aTestThatNeverSawTheFileFailsEverySaveUntilItIsRepeated() throws IOException {
    files.fault = Fault.UNREADABLE;
    History history = History.inFile(files.wrap(file));
    history.removeIf("secret"::equals);
    assertThatThrownBy(history::save).hasMessageContaining("permission denied");
    files.fault = Fault.NONE;
    assertThatThrownBy(history::save).hasMessageContaining("until removeIf is called again");
    history.removeIf("secret"::equals);
    history.save();
    assertThat(texts(file)).containsExactly("a", "b");
  }

  @Test
  void aHistoryThatCannotBeReadEmptiesNoBackup() throws IOException {
    Path backup = Files.writeString(file.resolveSibling("backup"), "old\n");
    files.fault = Fault.UNREADABLE;
    History history = History.inFile(files.wrap(file));
    assertThatThrownBy(() -> history.exportTo(backup)).hasMessageContaining("permission denied");
    assertThat(texts(backup)).containsExactly("old");
    files.fault = Fault.NONE;
    history.exportTo(backup);
    assertThat(texts(backup)).containsExactly("a", "secret", "b");
  }

  @Test
  void reloadingAFileThatWasDeletedEmptiesMemory() throws IOException {
    History history = History.inFile(file);
    history.size();
    Files.delete(file);
    history.reload();
    assertThat(texts(history)).isEmpty();
  }

  @Test
  void aLongScriptDoesNotTryAFileThatFailsWithEveryLine() throws IOException {
    History history = History.inFile(files.wrap(file));
    history.size();
    files.fault = Fault.READ_ONLY;
    Set<Integer> tried = ConcurrentHashMap.newKeySet();
    for (int i = 0; i < 3000; i++) {
      int line = i;
      files.onOpen = path -> tried.add(line);
      history.add("line " + line);
    }
    assertThat(tried).hasSizeLessThan(1500);
    files.fault = Fault.NONE;
    history.save();
    assertThat(texts(file)).hasSize(3003);
  }

  @Test
  void aFullHistoryIsTrimmedInBatchesAndToItsLimitAtTheEnd() throws IOException {
    Files.writeString(file, "old\n".repeat(500));
    edit("a RET ".repeat(60)).with(History.inFile(files.wrap(file)).limit(500)).reports();
    assertThat(files.renames).hasValueBetween(1, 3);
    assertThat(texts(file)).hasSize(500).endsWith("a");
  }

  @Test
  void entriesPastTheLimitNeverComeBackInPlaceOfRemovedOnes() {
    History history = History.inFile(file).limit(3);
    edit("c RET d RET e RET").with(history).then(screen -> history.removeIf("d"::equals)).reports();
    assertThat(texts(file)).containsExactly("c", "e").isEqualTo(texts(history));
  }

  @Test
  void onWindowsARenameThatAScannerBlocksIsTriedAgain() {
    likeWindows(() -> "someone");
    files.renamesToRefuse.set(3);
    History.inFile(files.wrap(file)).removeIf("secret"::equals);
    assertThat(files.renames).hasValue(1);
    assertThat(texts(file)).containsExactly("a", "b");
  }

  @Test
  void onWindowsANewFileIsForTheUserEvenIfAdministratorsOwnIt() {
    List<AclEntry> acl = likeWindows((GroupPrincipal) () -> "BUILTIN\\Administrators");
    History.inFile(files.wrap(file.resolveSibling("new"))).add("a");
    assertThat(acl).hasSize(1);
    assertThat(acl.get(0).principal().getName()).endsWith(System.getProperty("user.name"));
  }

  /** Gives the one access list that all files then share. */
  private List<AclEntry> likeWindows(UserPrincipal owner) {
    List<AclEntry> list = new ArrayList<>();
    files.acl =
        new AclFileAttributeView() {
          @Override
          public String name() {
            return "acl";
          }

          @Override
          public List<AclEntry> getAcl() {
            return List.copyOf(list);
          }

          @Override
          public void setAcl(List<AclEntry> acl) {
            list.clear();
            list.addAll(acl);
          }

          @Override
          public UserPrincipal getOwner() {
            return owner;
          }

          @Override
          public void setOwner(UserPrincipal other) {
            throw new UnsupportedOperationException();
          }
        };
    files.users =
        new UserPrincipalLookupService() {
          @Override
          public UserPrincipal lookupPrincipalByName(String name) {
            return () -> name;
          }

          @Override
          public GroupPrincipal lookupPrincipalByGroupName(String name) {
            return () -> name;
          }
        };
    return list;
  }

  private static boolean onAnotherThread(Runnable task) {
    CompletableFuture.runAsync(task, run -> new Thread(run).start())
        .orTimeout(20, TimeUnit.SECONDS)
        .join();
    return true;
  }
}
