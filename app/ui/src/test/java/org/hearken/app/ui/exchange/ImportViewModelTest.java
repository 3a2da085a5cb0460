package org.hearken.app.ui.exchange;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.hearken.app.exchange.DateOrder;
import org.hearken.app.ui.common.Background;
import org.hearken.patients.Records;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ImportViewModelTest {
  @TempDir Path folder;

  @Test
  void asksWhatTheFileCannotSettleAndAddsOnlyWhenTold() throws IOException {
    Path list =
        Files.writeString(
            folder.resolve("list.csv"),
            "MRN;Surname;DOB\n1;Пример;01/02/2020\n2;Пример;01/02/2020\n3;Образец;",
            Charset.forName("windows-1251"));
    try (Records records = Records.open(folder.resolve("clinic"))) {
      ImportViewModel model = new ImportViewModel(records, list, Background.DIRECT);
      assertThat(model.toAdd).isEmpty();
      model.spelling.set(
          model.spellings.stream()
              .filter(one -> one.sample().startsWith("Пример"))
              .findFirst()
              .orElseThrow());
      assertThat(model.asksDateOrder.get()).isTrue();
      model.dateOrder.set(DateOrder.MONTH_FIRST);
      assertThat(model.message.get().text())
          .isEqualTo("To add: 2. Skipped: 1. Likely duplicates: 1.");
      model.skipDuplicates.set(true);
      assertThat(records.search("", 9)).isEmpty();

      model.add(count -> {});
      assertThat(records.search("", 9))
          .extracting(one -> one.familyName() + one.birthDate())
          .containsExactly("Пример2020-01-02");
    }
  }
}
