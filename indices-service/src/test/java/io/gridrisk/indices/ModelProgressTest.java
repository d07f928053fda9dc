package io.gridrisk.indices;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ModelProgressTest {
  private final ModelProgress model = new ModelProgress();

  @Test
  void indicesNeverStepBack() {
    assertThat(model.advanceIndices(3, "three")).isTrue();
    assertThat(model.advanceIndices(2, "two")).isFalse();
    assertThat(model.advanceIndices(3, "again")).isFalse();

    assertThat(model.headline()).isEqualTo("three");
  }

  @Test
  void aLateDeletionSparesTheModelThatWasStoredAfterIt() {
    model.hearOf(4);
    model.advanceIndices(4, "{}");
    model.deleteUpTo(3);

    assertThat(model.indicesVersion()).isEqualTo(4);
    assertThat(model.isSuperseded(4)).isFalse();
    assertThat(model.isDeleted(3)).isTrue();
  }

  @Test
  void aModelStarvesFromASupersededStudyUntilItGetsNewerIndices() {
    assertThat(model.isStarving()).isFalse();
    model.noteSuperseded(1);
    assertThat(model.isStarving()).isTrue();
    model.advanceIndices(2, "{}");
    assertThat(model.isStarving()).isFalse();
  }

  @Test
  void aDeletedModelHasNoIndices() {
    model.advanceIndices(3, "{}");
    model.deleteUpTo(3);

    assertThat(model.indicesVersion()).isNull();
  }
}
