package io.gridrisk.engine.internal;

import io.gridrisk.engine.StudyType;
import java.util.List;

/** The study types of another jar, found by {@link java.util.ServiceLoader}. */
public interface StudyProvider {
  /** Of each kind of model that the engine has no study of, the first is the default. */
  List<StudyType<?, ?, ?>> types();
}
