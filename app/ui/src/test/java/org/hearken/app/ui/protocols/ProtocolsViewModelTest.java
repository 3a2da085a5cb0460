package org.hearken.app.ui.protocols;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Period;
import java.util.EnumSet;
import java.util.List;
import java.util.stream.Stream;
import org.hearken.analysis.DetectorKind;
import org.hearken.analysis.PresentFloor;
import org.hearken.analysis.threshold.SearchKind;
import org.hearken.app.DemoVisit;
import org.hearken.app.clinic.Clinic;
import org.hearken.app.protocol.Protocol;
import org.hearken.app.protocol.ProtocolField;
import org.hearken.app.protocol.ProtocolLibrary;
import org.hearken.app.ui.common.Background;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ProtocolsViewModelTest {
  @TempDir Path folder;
  private ProtocolLibrary library;
  private ProtocolsViewModel model;
  private ProtocolFormViewModel form;

  @BeforeEach
  void duplicateTheAdultProtocol() {
    library = new ProtocolLibrary(folder.resolve("protocols"));
    model = new ProtocolsViewModel(library, () -> List.of("/m/", "ba, da"), Background.DIRECT);
    model.duplicate(model.chosen.get(), opened -> form = opened);
  }

  @Test
  void everyFieldHasAPlaceInTheEditor() {
    assertThat(Stream.of(FieldGroup.values()).flatMap(group -> group.fields().stream()))
        .containsExactlyInAnyOrderElementsOf(EnumSet.complementOf(EnumSet.of(ProtocolField.NAME)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"900", "", "1,200", "soon"})
  void wrongValueIsNamedAndNothingIsSaved(String typed) {
    form.type(ProtocolField.SHORTEST_INTERVAL, typed);
    model.save(form, () -> {});
    assertThat(form.message.get().text()).contains("Shortest interval", "1100 to 2900");
    assertThat(library.all()).hasSize(3);
  }

  @Test
  void anAdultGetsTheStandardProtocolUnlessAnotherIsChosen() {
    try (Clinic clinic = Clinic.open(folder.resolve("data"))) {
      assertThat(clinic.protocols()).anyMatch(one -> one.confirm() && one.stepDb() == 5);
      assertThat(clinic.protocolFor(DemoVisit.aged("T-1", Period.ofYears(40))).name())
          .isEqualTo("Adult standard");
    }
  }

  @Test
  void editedCopySurvivesExportDeletionAndImport() {
    form.type(ProtocolField.NOISE_LIMIT, "1,8");
    form.type(ProtocolField.SPEECH_LEVELS, "70, 50");
    form.set(ProtocolField.DETECTOR, "HOTELLING");
    form.set(ProtocolField.NOISE_WEIGHTING, true);
    form.set(ProtocolField.SEARCH, "BRACKET");
    form.type(ProtocolField.PRESENT_SWEEPS, "40");
    assertThat(form.options(ProtocolField.STEP)).isEqualTo(List.of(5, 10));
    assertThat(form.options(ProtocolField.CONFIRM)).isEqualTo(List.of(false, true));
    form.set(ProtocolField.STEP, 5);
    form.set(ProtocolField.CONFIRM, true);
    form.tick(ProtocolField.SPEECH_SOUNDS, "ba, da", true);
    form.tick(ProtocolField.SPEECH_SOUNDS, "/g/", false);
    model.save(form, () -> {});
    Path file = folder.resolve("out.json");
    model.export(model.chosen.get(), file);
    model.delete(model.chosen.get());
    assertThat(model.entries).hasSize(3);
    model.importFrom(file);

    Protocol back = model.chosen.get().protocol();
    assertThat(back.name()).isEqualTo("Adult standard (2)");
    assertThat(back.analysis().noiseLimitUv()).isEqualTo(1.8);
    assertThat(back.analysis().detector()).isEqualTo(DetectorKind.HOTELLING);
    assertThat(back.analysis().noiseWeighting()).isTrue();
    assertThat(back.analysis().presentFloor()).isEqualTo(new PresentFloor(40, 3));
    assertThat(back.stepDb()).isEqualTo(5);
    assertThat(back.confirm()).isTrue();
    assertThat(back.search()).isEqualTo(SearchKind.BRACKET);
    assertThat(back.speechSounds()).containsExactly("/m/", "ba, da", "/t/", "/s/");
    assertThat(back.speechLevelsDbSpl()).containsExactly(50.0, 70.0);
    assertThat(ProtocolsViewModel.fileName(back)).isEqualTo("protocol-Adult-standard-2");
  }
}
