asyncapi: 3.0.0
info:
  title: GridRisk events
  version: 1.0.0
  description: >-
    The value of each Kafka record is a CloudEvent 1.0 in the structured JSON format. Delivery is at
    least once, and only records of one topic with the same key keep their order. Later releases may
    add fields.
defaultContentType: application/cloudevents+json

servers:
  broker:
    host: localhost:9092
    protocol: kafka

channels:
  changes:
    address: gridrisk.changes
    description: Edits from other systems. The key must be the model's id.
    messages:
      ChangesRequested: {$ref: '#/components/messages/ChangesRequested'}
  models:
    address: gridrisk.models
    description: New versions, deletions and held edits. The key is the model's id.
    messages:
      ModelStored: {$ref: '#/components/messages/ModelStored'}
      ModelDeleted: {$ref: '#/components/messages/ModelDeleted'}
      ModelHeld: {$ref: '#/components/messages/ModelHeld'}
  liveShards:
    address: gridrisk.shards.live
    description: Shards of default studies. The key is the study's id, a slash and the shard's index.
    messages:
      ShardRequested: {$ref: '#/components/messages/ShardRequested'}
  batchShards:
    address: gridrisk.shards.batch
    description: Shards of the studies that users start, keyed like the live ones.
    messages:
      ShardRequested: {$ref: '#/components/messages/ShardRequested'}
  equivalentStates:
    address: gridrisk.equivalent-states
    description: The partial result of each shard of any study, keyed like its request.
    messages:
      ShardFinished: {$ref: '#/components/messages/ShardFinished'}
  indexUpdates:
    address: gridrisk.index-updates
    description: New indices, crossed limits and the progress of studies. The key is the model's id.
    messages:
      IndicesUpdated: {$ref: '#/components/messages/IndicesUpdated'}
      LimitCrossed: {$ref: '#/components/messages/LimitCrossed'}
      StudyUpdated: {$ref: '#/components/messages/StudyUpdated'}
  deadLetters:
    address: gridrisk.dead-letters
    description: Records that could not be handled. The key is the study's id, or else the record's topic.
    messages:
      RecordRejected: {$ref: '#/components/messages/RecordRejected'}

operations:
  receiveChanges:
    summary: topology-service applies the edits that any producer sends.
    action: receive
    channel: {$ref: '#/channels/changes'}
  publishModels:
    summary: topology-service tells indices-service and the gateway.
    action: send
    channel: {$ref: '#/channels/models'}
  requestLiveShards:
    summary: topology-service sends the first round to the workers, and indices-service any later one.
    action: send
    channel: {$ref: '#/channels/liveShards'}
  requestBatchShards:
    summary: indices-service sends every round to the workers.
    action: send
    channel: {$ref: '#/channels/batchShards'}
  publishPartials:
    summary: contingency-service tells indices-service.
    action: send
    channel: {$ref: '#/channels/equivalentStates'}
  publishIndexUpdates:
    summary: indices-service tells the gateway and any other consumer.
    action: send
    channel: {$ref: '#/channels/indexUpdates'}
  rejectRecords:
    summary: Any service tells indices-service, which ends the study as failed.
    action: send
    channel: {$ref: '#/channels/deadLetters'}

components:
  messages:
    ModelStored:
      name: io.gridrisk.model.stored
      summary: A model has a new version, and its default study has been planned.
      payload:
        allOf:
          - $ref: '#/components/schemas/CloudEvent'
          - properties:
              type: {const: io.gridrisk.model.stored}
              data: {$ref: '#/components/schemas/ModelStored'}
    ModelDeleted:
      name: io.gridrisk.model.deleted
      summary: A model's versions are gone, up to this one.
      payload:
        allOf:
          - $ref: '#/components/schemas/CloudEvent'
          - properties:
              type: {const: io.gridrisk.model.deleted}
              data: {$ref: '#/components/schemas/ModelDeleted'}
    ModelHeld:
      name: io.gridrisk.model.held
      summary: Edits of a model are held because they leave its network invalid, or are held no longer.
      payload:
        allOf:
          - $ref: '#/components/schemas/CloudEvent'
          - properties:
              type: {const: io.gridrisk.model.held}
              data: {$ref: '#/components/schemas/ModelHeld'}
    ChangesRequested:
      name: io.gridrisk.changes.requested
      summary: Upserts and deletes of a model's rows, to be applied as a whole. The binary mode is read too.
      payload:
        type: object
        required: [specversion, id, source, type, data]
        properties:
          specversion: {const: '1.0'}
          id: {type: string, minLength: 1, description: 'An event with the id, source and data of an earlier one is a repeat.'}
          source: {type: string, minLength: 1}
          type: {const: io.gridrisk.changes.requested}
          traceparent: {$ref: '#/components/schemas/Traceparent'}
          data: {$ref: '#/components/schemas/ChangesRequested'}
    ShardRequested:
      name: io.gridrisk.shard.requested
      summary: A shard waits for a worker.
      payload:
        allOf:
          - $ref: '#/components/schemas/CloudEvent'
          - properties:
              type: {const: io.gridrisk.shard.requested}
              data: {$ref: '#/components/schemas/ShardRequested'}
    ShardFinished:
      name: io.gridrisk.shard.finished
      summary: A shard's partial result, or one part of a large one.
      payload:
        allOf:
          - $ref: '#/components/schemas/CloudEvent'
          - properties:
              type: {const: io.gridrisk.shard.finished}
              data: {$ref: '#/components/schemas/ShardFinished'}
    StudyUpdated:
      name: io.gridrisk.study.updated
      summary: A study has started, made progress or ended.
      payload:
        allOf:
          - $ref: '#/components/schemas/CloudEvent'
          - properties:
              type: {const: io.gridrisk.study.updated}
              data: {$ref: '#/components/schemas/StudyUpdated'}
    IndicesUpdated:
      name: io.gridrisk.indices.updated
      summary: A model has the indices of a newer version than before.
      payload:
        allOf:
          - $ref: '#/components/schemas/CloudEvent'
          - properties:
              type: {const: io.gridrisk.indices.updated}
              data: {$ref: '#/components/schemas/IndicesUpdated'}
    LimitCrossed:
      name: io.gridrisk.limit.crossed
      summary: An index has passed a limit, or is within it again.
      payload:
        allOf:
          - $ref: '#/components/schemas/CloudEvent'
          - properties:
              type: {const: io.gridrisk.limit.crossed}
              data: {$ref: '#/components/schemas/LimitCrossed'}
    RecordRejected:
      name: io.gridrisk.record.rejected
      summary: A record that a service could not handle, and why.
      payload:
        allOf:
          - $ref: '#/components/schemas/CloudEvent'
          - properties:
              type: {const: io.gridrisk.record.rejected}
              data: {$ref: '#/components/schemas/RecordRejected'}

  schemas:
    CloudEvent:
      type: object
      required: [specversion, id, source, type, subject, time, datacontenttype, data]
      properties:
        specversion: {const: '1.0'}
        id: {$ref: '#/components/schemas/Uuid'}
        source: {type: string, pattern: '^/gridrisk/'}
        type: {type: string}
        subject: {type: string, description: The record's key.}
        time: {type: string, format: date-time}
        datacontenttype: {const: application/json}
        traceparent: {$ref: '#/components/schemas/Traceparent'}
        tracestate: {type: string, maxLength: 512}
        data: {type: object}
    Traceparent:
      type: string
      description: CloudEvents' distributed tracing extension. The records that we send have it as a header too.
      pattern: '^00-[0-9a-f]{32}-[0-9a-f]{16}-[0-9a-f]{2}$'
    Uuid: {type: string, format: uuid}
    ModelId: {type: string, pattern: '^[A-Za-z0-9][A-Za-z0-9._-]{0,99}$'}
    Version: {type: integer, minimum: 1}
    Count: {type: integer, minimum: 0}
    Sha256: {type: string, pattern: '^[0-9a-f]{64}$'}
    StudySpec:
      type: object
      description: All that is needed to work on a study.
      required: [id, type, modelId, defaultStudy, options, models]
      properties:
        id: {$ref: '#/components/schemas/Uuid'}
        type: {type: string}
        modelId: {$ref: '#/components/schemas/ModelId'}
        defaultStudy: {type: boolean}
        options:
          type: object
          additionalProperties: {type: string}
        models:
          type: object
          description: The studied model and all that it refers to, by id.
          additionalProperties:
            type: object
            required: [version, sha256]
            properties:
              version: {$ref: '#/components/schemas/Version'}
              sha256: {$ref: '#/components/schemas/Sha256'}
        partsSha256:
          description: Names the list of the version's parts, if the study is merged from theirs.
          $ref: '#/components/schemas/Sha256'
    Part:
      type: object
      description: >-
        A JSON document of up to 32 KiB as it is, or one 512 KiB piece of a larger one's gzip form.
        The pieces of one document share its hash, which is that of the whole gzip form.
      required: [sha256, index, count]
      properties:
        sha256: {$ref: '#/components/schemas/Sha256'}
        index: {$ref: '#/components/schemas/Count'}
        count: {type: integer, minimum: 1}
        json: {description: Its shape belongs to the study type and may change between releases.}
        gzipBase64: {type: string}
      oneOf:
        - required: [json]
        - required: [gzipBase64]
    ModelStored:
      type: object
      required: [modelId, version, kind, study, shardsPlanned, error]
      properties:
        modelId: {$ref: '#/components/schemas/ModelId'}
        version: {$ref: '#/components/schemas/Version'}
        kind: {type: string}
        study: {$ref: '#/components/schemas/StudySpec'}
        shardsPlanned: {$ref: '#/components/schemas/Count'}
        error: {type: [string, 'null'], description: Why the study could not be planned.}
    ModelDeleted:
      type: object
      required: [modelId, version]
      properties:
        modelId: {$ref: '#/components/schemas/ModelId'}
        version: {$ref: '#/components/schemas/Version'}
    ModelHeld:
      type: object
      required: [modelId, version, stale]
      properties:
        modelId: {$ref: '#/components/schemas/ModelId'}
        version: {$ref: '#/components/schemas/Version'}
        stale:
          type: [object, 'null']
          description: Null once the edits are mended or discarded.
          required: [reason, since, changes]
          properties:
            reason: {type: string}
            since: {type: string, format: date-time}
            changes: {$ref: '#/components/schemas/Count'}
    ChangesRequested:
      type: object
      required: [modelId, changes]
      properties:
        modelId: {$ref: '#/components/schemas/ModelId'}
        changes:
          type: array
          items:
            type: object
            required: [op, table]
            properties:
              op: {enum: [upsert, delete]}
              table: {type: string}
              row: {type: object, description: The whole row of an upsert.}
              id: {type: string, description: The row to delete.}
    ShardRequested:
      type: object
      required: [study, index, shardsPlanned, shard]
      properties:
        study: {$ref: '#/components/schemas/StudySpec'}
        index: {type: integer, minimum: 0, description: Counted from 0 over all rounds.}
        shardsPlanned: {type: integer, minimum: 1, description: In this round and all earlier ones.}
        shard: {$ref: '#/components/schemas/Part'}
    ShardFinished:
      type: object
      required: [study, index, shardsPlanned, partial]
      properties:
        study: {$ref: '#/components/schemas/StudySpec'}
        index: {$ref: '#/components/schemas/Count'}
        shardsPlanned: {type: integer, minimum: 1}
        partial: {$ref: '#/components/schemas/Part'}
    StudyUpdated:
      type: object
      required: [id, type, modelId, version, defaultStudy, status, shardsDone, shardsPlanned, convergence, error]
      properties:
        id: {$ref: '#/components/schemas/Uuid'}
        type: {type: string}
        modelId: {$ref: '#/components/schemas/ModelId'}
        version: {$ref: '#/components/schemas/Version'}
        defaultStudy: {type: boolean}
        status: {enum: [running, done, failed, cancelled, superseded]}
        shardsDone: {$ref: '#/components/schemas/Count'}
        shardsPlanned: {$ref: '#/components/schemas/Count'}
        convergence:
          type: array
          description: >-
            The estimates after each round so far, for a study that runs until a precision is met. A composite study
            gives samples, eensMwh, eensStandardErrorMwh and lolp.
          items: {type: object, additionalProperties: {type: number}}
        error: {type: [string, 'null']}
    IndicesUpdated:
      type: object
      required: [modelId, version, kind, studyId, headline]
      properties:
        modelId: {$ref: '#/components/schemas/ModelId'}
        version: {$ref: '#/components/schemas/Version'}
        kind: {type: string}
        studyId: {$ref: '#/components/schemas/Uuid'}
        headline:
          type: object
          description: The main figures by name. The gateway serves the whole result.
          additionalProperties:
            oneOf:
              - type: number
              - enum: [NaN, Infinity, -Infinity]
    LimitCrossed:
      type: object
      required: [modelId, version, limitId, index, breached, removed]
      properties:
        modelId: {$ref: '#/components/schemas/ModelId'}
        version: {$ref: '#/components/schemas/Version'}
        limitId: {type: string}
        index: {type: string}
        set: {type: string, description: The customer set. Left out for the whole model.}
        max: {type: number}
        min: {type: number}
        value:
          description: Left out if this version has no such index or set.
          oneOf:
            - type: number
            - enum: [NaN, Infinity, -Infinity]
        breached: {type: boolean}
        removed: {type: boolean, description: Whether the breach ended because the limit was deleted.}
    RecordRejected:
      type: object
      required: [service, reason, original, studyId, study]
      properties:
        service: {type: string}
        reason: {type: string}
        original:
          type: object
          required: [topic, partition, offset, key, valueBase64, truncated]
          properties:
            topic: {type: string}
            partition: {$ref: '#/components/schemas/Count'}
            offset: {$ref: '#/components/schemas/Count'}
            key: {type: [string, 'null']}
            valueBase64: {type: string}
            truncated: {type: boolean, description: Whether only the first 256 KiB were copied.}
        studyId: {type: [string, 'null'], format: uuid}
        study:
          oneOf:
            - $ref: '#/components/schemas/StudySpec'
            - type: 'null'
