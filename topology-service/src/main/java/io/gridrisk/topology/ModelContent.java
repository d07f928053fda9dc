package io.gridrisk.topology;

import io.gridrisk.engine.Model;
import io.gridrisk.formats.InputFile;
import io.gridrisk.formats.ModelJson;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;

/** A model's JSON, under its hash. */
@Entity
class ModelContent {
  @Id private String sha256 = "";
  private String modelId = "";
  private byte[] json = {};

  protected ModelContent() {}

  ModelContent(String sha256, String modelId, byte[] json) {
    this.sha256 = sha256;
    this.modelId = modelId;
    this.json = json;
  }

  byte[] json() {
    return json;
  }

  Model model() {
    return ModelJson.read(new InputFile(modelId + ".json", json));
  }
}
