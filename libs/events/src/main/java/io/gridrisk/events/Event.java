package io.gridrisk.events;

/** The data of a {@link CloudEvent}. Record components are the JSON fields. */
public sealed interface Event
    permits ModelStored,
        ModelDeleted,
        ModelHeld,
        ChangesRequested,
        ShardRequested,
        ShardFinished,
        StudyUpdated,
        IndicesUpdated,
        LimitCrossed,
        RecordRejected {
  /** The topic that carries it. */
  String topic();

  /** The key of its Kafka record. Events of one topic with the same key keep their order. */
  String key();
}
