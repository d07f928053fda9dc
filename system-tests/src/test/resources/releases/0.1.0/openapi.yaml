openapi: 3.1.0
info:
  title: GridRisk
  version: 1.0.0
  description: >-
    Store power networks as versioned models, and read their reliability indices. Probabilities are
    fractions and units are in the names. Every error is an RFC 9457 problem document. With sign-in
    on, each operation needs the role in its x-role or a higher one, and answers 401 or 403 without it.
security:
  - bearer: []
  - {}
tags:
  - {name: Models, description: Immutable versions of a network}
  - {name: Studies, description: Questions about a model}
  - {name: Watching, description: History and limits of the indices}
  - {name: Events, description: Updates as they happen}
  - {name: Dead letters, description: Records that a service could not handle}
  - {name: Access, description: "Sessions, API tokens and the audit trail"}

paths:
  /api/models:
    get:
      tags: [Models]
      operationId: listModels
      summary: List the models with their headline indices
      x-role: viewer
      responses:
        '200':
          description: The models, in order of id.
          content:
            application/json:
              schema:
                type: object
                required: [models]
                properties:
                  models:
                    type: array
                    items: {$ref: '#/components/schemas/ModelSummary'}
        default: {$ref: '#/components/responses/Problem'}

  /api/models/{id}:
    parameters:
      - $ref: '#/components/parameters/ModelId'
    get:
      tags: [Models]
      operationId: getModel
      summary: Read a version of a model
      x-role: viewer
      parameters:
        - $ref: '#/components/parameters/Version'
      responses:
        '200':
          description: The model, as PUT takes it.
          headers:
            ETag: {$ref: '#/components/headers/ETag'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Model'}
        '404': {$ref: '#/components/responses/NotFound'}
        default: {$ref: '#/components/responses/Problem'}
    put:
      tags: [Models]
      operationId: putModel
      summary: Store a model and start its default study
      x-role: editor
      description: A model equal to the newest version makes no new one. Its id must be the path's.
      parameters:
        - $ref: '#/components/parameters/IfMatch'
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/Model'}
      responses:
        '200': {$ref: '#/components/responses/Stored'}
        '412': {$ref: '#/components/responses/Stale'}
        '413': {$ref: '#/components/responses/TooLarge'}
        '422': {$ref: '#/components/responses/BadInput'}
        default: {$ref: '#/components/responses/Problem'}
    delete:
      tags: [Models]
      operationId: deleteModel
      summary: Delete a model with all its versions and studies
      x-role: editor
      parameters:
        - $ref: '#/components/parameters/IfMatch'
      responses:
        '204': {description: Deleted.}
        '404': {$ref: '#/components/responses/NotFound'}
        '409': {$ref: '#/components/responses/InUse'}
        '412': {$ref: '#/components/responses/Stale'}
        default: {$ref: '#/components/responses/Problem'}

  /api/models/{id}/changes:
    parameters:
      - $ref: '#/components/parameters/ModelId'
    post:
      tags: [Models]
      operationId: changeModel
      summary: Upsert and delete rows, all or nothing
      x-role: editor
      description: Changes that leave the network invalid are held until later ones mend it.
      parameters:
        - name: hold
          in: query
          description: With false, such changes are refused instead.
          schema: {type: boolean, default: true}
        - $ref: '#/components/parameters/IfMatch'
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/Changes'}
      responses:
        '200': {$ref: '#/components/responses/Stored'}
        '202':
          description: The changes are held, and the version is the last good one.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Held'}
        '409': {$ref: '#/components/responses/Conflict'}
        '404': {$ref: '#/components/responses/NotFound'}
        '412': {$ref: '#/components/responses/Stale'}
        '413': {$ref: '#/components/responses/TooLarge'}
        '422': {$ref: '#/components/responses/BadInput'}
        default: {$ref: '#/components/responses/Problem'}

  /api/models/{id}/held:
    parameters:
      - $ref: '#/components/parameters/ModelId'
    get:
      tags: [Models]
      operationId: getHeldEdits
      summary: Read the edits that are held, and those that were rejected
      x-role: viewer
      responses:
        '200':
          description: The edits.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Waiting'}
        '404': {$ref: '#/components/responses/NotFound'}
        default: {$ref: '#/components/responses/Problem'}
    delete:
      tags: [Models]
      operationId: discardHeldEdits
      summary: Move the held edits to the rejected ones
      x-role: editor
      parameters:
        - $ref: '#/components/parameters/IfMatch'
      responses:
        '200':
          description: The edits afterwards.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Waiting'}
        '404': {$ref: '#/components/responses/NotFound'}
        '412': {$ref: '#/components/responses/Stale'}
        default: {$ref: '#/components/responses/Problem'}

  /api/models/{id}/versions:
    parameters:
      - $ref: '#/components/parameters/ModelId'
    get:
      tags: [Models]
      operationId: listVersions
      summary: List a model's versions
      x-role: viewer
      parameters:
        - {name: before, in: query, description: Only versions below this one., schema: {type: integer}}
        - {name: limit, in: query, schema: {type: integer, default: 100, maximum: 10000}}
      responses:
        '200':
          description: The versions, newest first.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Versions'}
        '404': {$ref: '#/components/responses/NotFound'}
        default: {$ref: '#/components/responses/Problem'}

  /api/models/{id}/compare:
    parameters:
      - $ref: '#/components/parameters/ModelId'
    get:
      tags: [Models]
      operationId: compareVersions
      summary: Compare the rows and the headline indices of two versions
      x-role: viewer
      description: A version that has no indices because it was superseded is studied now.
      parameters:
        - name: from
          in: query
          description: If left out, a scenario's base, or the newest of fromModel, or the version before.
          schema: {type: integer}
        - {name: to, in: query, description: The newest if left out., schema: {type: integer}}
        - {name: fromModel, in: query, description: The model that from is a version of., schema: {type: string}}
        - {name: offset, in: query, description: Rows to skip., schema: {type: integer, default: 0}}
        - {name: limit, in: query, schema: {type: integer, default: 1000, maximum: 10000}}
      responses:
        '200':
          description: The differences.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Comparison'}
        '404': {$ref: '#/components/responses/NotFound'}
        '422': {$ref: '#/components/responses/BadInput'}
        default: {$ref: '#/components/responses/Problem'}

  /api/models/{id}/restore:
    parameters:
      - $ref: '#/components/parameters/ModelId'
    post:
      tags: [Models]
      operationId: restoreVersion
      summary: Store an earlier version as the newest
      x-role: editor
      parameters:
        - $ref: '#/components/parameters/IfMatch'
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [version]
              properties:
                version: {type: integer, minimum: 1}
      responses:
        '200': {$ref: '#/components/responses/Stored'}
        '404': {$ref: '#/components/responses/NotFound'}
        '409': {$ref: '#/components/responses/Conflict'}
        '412': {$ref: '#/components/responses/Stale'}
        '422': {$ref: '#/components/responses/BadInput'}
        default: {$ref: '#/components/responses/Problem'}

  /api/scenarios/{id}:
    parameters:
      - $ref: '#/components/parameters/ModelId'
    get:
      tags: [Models]
      operationId: getScenario
      summary: Read a scenario's base and its changes
      x-role: viewer
      responses:
        '200':
          description: The scenario.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Scenario'}
        '404': {$ref: '#/components/responses/NotFound'}
        default: {$ref: '#/components/responses/Problem'}
    put:
      tags: [Models]
      operationId: putScenario
      summary: Store changes on a version of a base model as a model of their own
      x-role: editor
      parameters:
        - name: If-None-Match
          in: header
          description: With `*`, the answer is 412 if a model has this id already.
          schema: {type: string}
        - $ref: '#/components/parameters/IfMatch'
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/Scenario'}
      responses:
        '200': {$ref: '#/components/responses/Stored'}
        '404': {$ref: '#/components/responses/NotFound'}
        '409': {$ref: '#/components/responses/Conflict'}
        '412': {$ref: '#/components/responses/Stale'}
        '413': {$ref: '#/components/responses/TooLarge'}
        '422': {$ref: '#/components/responses/BadInput'}
        default: {$ref: '#/components/responses/Problem'}

  /api/models/{id}/gis:
    parameters:
      - $ref: '#/components/parameters/ModelId'
    get:
      tags: [Models]
      operationId: getGisLink
      summary: Read a model's mapping from a GIS, and how its feed is doing
      x-role: viewer
      responses:
        '200': {$ref: '#/components/responses/GisLink'}
        '404': {$ref: '#/components/responses/NotFound'}
        default: {$ref: '#/components/responses/Problem'}
    put:
      tags: [Models]
      operationId: putGisLink
      summary: Make a model follow Debezium's topics of a GIS
      x-role: admin
      description: Every row that has come from the GIS is then applied again. docs/gis.md describes the mapping.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [topicPrefix]
              properties:
                topicPrefix: {type: string}
                preset: {type: string, enum: [bdgd]}
                typicalValues: {type: string, description: 'For the preset, as CSV.'}
                tables:
                  type: array
                  items:
                    type: object
                    required: [from, to, columns]
                    properties:
                      from: {type: string, description: As schema.table.}
                      to: {type: string}
                      columns: {type: object}
                      defaults: {type: object}
                      where: {type: object}
            example: {topicPrefix: utility, preset: bdgd}
      responses:
        '200': {$ref: '#/components/responses/GisLink'}
        '413': {$ref: '#/components/responses/TooLarge'}
        '422': {$ref: '#/components/responses/BadInput'}
        default: {$ref: '#/components/responses/Problem'}
    delete:
      tags: [Models]
      operationId: deleteGisLink
      summary: Stop following the GIS, and keep the model as it is
      x-role: admin
      responses:
        '204': {description: Unlinked.}
        '404': {$ref: '#/components/responses/NotFound'}
        default: {$ref: '#/components/responses/Problem'}

  /api/models/{id}/indices:
    parameters:
      - $ref: '#/components/parameters/ModelId'
    get:
      tags: [Models]
      operationId: getIndices
      summary: Read the result of the newest finished default study
      x-role: viewer
      description: The answer is 404 until there is one, and for a superseded version of a substation or a grid.
      parameters:
        - $ref: '#/components/parameters/Version'
      responses:
        '200':
          description: The indices.
          content:
            application/json:
              schema:
                type: object
                required: [modelId, version, result]
                properties:
                  modelId: {type: string}
                  version: {type: integer}
                  result: {$ref: '#/components/schemas/Result'}
                  stale: {$ref: '#/components/schemas/Staleness'}
                  staleUnknown: {type: boolean, description: Given if it cannot be told whether edits are held.}
        '404': {$ref: '#/components/responses/NotFound'}
        default: {$ref: '#/components/responses/Problem'}

  /api/imports:
    post:
      tags: [Models]
      operationId: importModels
      summary: Store the models in files of any readable format, all or nothing
      x-role: editor
      requestBody:
        required: true
        content:
          multipart/form-data:
            schema:
              type: object
              properties:
                file:
                  type: array
                  description: Files and their companions. Any part name will do.
                  items: {type: string, format: binary}
      responses:
        '200':
          description: What was stored.
          content:
            application/json:
              schema:
                type: object
                required: [models, warnings, notes]
                properties:
                  models:
                    type: array
                    items: {$ref: '#/components/schemas/Stored'}
                  warnings:
                    type: array
                    items: {$ref: '#/components/schemas/Diagnostic'}
                  notes:
                    type: array
                    description: What the formats made the reader assume or leave out.
                    items: {type: string}
        '413': {$ref: '#/components/responses/TooLarge'}
        '422': {$ref: '#/components/responses/BadInput'}
        default: {$ref: '#/components/responses/Problem'}

  /api/schemas/{kind}:
    get:
      tags: [Models]
      operationId: getModelSchema
      summary: Read the JSON Schema of a kind of model
      x-role: viewer
      parameters:
        - {name: kind, in: path, required: true, schema: {type: string}, example: substation}
      responses:
        '200':
          description: A JSON Schema.
          content:
            application/json:
              schema: {type: object}
        '404': {$ref: '#/components/responses/NotFound'}

  /api/studies:
    get:
      tags: [Studies]
      operationId: listStudies
      summary: List studies, newest first
      x-role: viewer
      parameters:
        - {name: model, in: query, schema: {type: string}}
        - {name: status, in: query, schema: {type: string, enum: [running, done, failed, cancelled, superseded]}}
        - {name: defaults, in: query, description: Whether to list default studies too., schema: {type: boolean, default: false}}
        - {name: limit, in: query, schema: {type: integer, minimum: 1, maximum: 1000, default: 100}}
      responses:
        '200':
          description: The studies, without their results.
          content:
            application/json:
              schema:
                type: object
                required: [studies]
                properties:
                  studies:
                    type: array
                    items:
                      allOf:
                        - $ref: '#/components/schemas/StudyState'
                        - properties:
                            startedAt: {type: string, format: date-time}
        default: {$ref: '#/components/responses/Problem'}
    post:
      tags: [Studies]
      operationId: startStudy
      summary: Start a study
      x-role: editor
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [type, model]
              additionalProperties: false
              properties:
                type: {type: string, examples: [nodal, composite, feeder, calibration, works]}
                model: {type: string, description: The id of a stored model.}
                version: {type: integer, minimum: 1, description: The newest if left out.}
                options: {type: object, description: The same as the command line's --set.}
      responses:
        '202':
          description: The study is planned and running.
          headers:
            Location: {description: Where to follow it., schema: {type: string}}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Study'}
        '404': {$ref: '#/components/responses/NotFound'}
        '422': {$ref: '#/components/responses/BadInput'}
        default: {$ref: '#/components/responses/Problem'}

  /api/studies/{id}:
    parameters:
      - {name: id, in: path, required: true, schema: {type: string, format: uuid}}
    get:
      tags: [Studies]
      operationId: getStudy
      summary: Read a study's progress, and its result once it is done
      x-role: viewer
      responses:
        '200': {$ref: '#/components/responses/Study'}
        '404': {$ref: '#/components/responses/NotFound'}
        default: {$ref: '#/components/responses/Problem'}
    delete:
      tags: [Studies]
      operationId: cancelStudy
      summary: Cancel a study
      x-role: editor
      description: A study that has already ended stays as it is.
      responses:
        '200': {$ref: '#/components/responses/Study'}
        '404': {$ref: '#/components/responses/NotFound'}
        default: {$ref: '#/components/responses/Problem'}

  /api/overview:
    get:
      tags: [Watching]
      operationId: getOverview
      summary: List the models with their trends and breached limits
      x-role: viewer
      responses:
        '200':
          description: The entries of /api/models, with the headline itself as indices.
          content:
            application/json:
              schema:
                type: object
                required: [models]
                properties:
                  models:
                    type: array
                    items:
                      type: object
                      required: [id, kind, version, trend, breaches]
                      properties:
                        id: {type: string}
                        kind: {type: string}
                        version: {type: integer}
                        indicesVersion: {type: integer}
                        indices: {type: object, additionalProperties: {type: number}}
                        trend:
                          type: array
                          description: The last 30 points of the history.
                          items: {$ref: '#/components/schemas/IndexPoint'}
                        breaches:
                          type: array
                          items: {$ref: '#/components/schemas/Limit'}
        default: {$ref: '#/components/responses/Problem'}

  /api/models/{id}/history:
    parameters:
      - $ref: '#/components/parameters/ModelId'
    get:
      tags: [Watching]
      operationId: getIndexHistory
      summary: Read the indices of the newest versions that have them
      x-role: viewer
      parameters:
        - {name: set, in: query, description: A customer set. The model's headline if left out., schema: {type: string}}
        - {name: limit, in: query, schema: {type: integer, minimum: 1, maximum: 10000, default: 200}}
      responses:
        '200':
          description: The points, oldest first.
          content:
            application/json:
              schema:
                type: object
                required: [modelId, points]
                properties:
                  modelId: {type: string}
                  points:
                    type: array
                    items: {$ref: '#/components/schemas/IndexPoint'}
        '404': {$ref: '#/components/responses/NotFound'}
        '422': {$ref: '#/components/responses/BadInput'}
        default: {$ref: '#/components/responses/Problem'}

  /api/models/{id}/limits:
    parameters:
      - $ref: '#/components/parameters/ModelId'
    get:
      tags: [Watching]
      operationId: listLimits
      summary: List a model's limits and how each stands
      x-role: viewer
      responses:
        '200':
          description: The limits, and the names that a new one may use.
          content:
            application/json:
              schema:
                type: object
                required: [limits, indices, sets]
                properties:
                  limits:
                    type: array
                    items: {$ref: '#/components/schemas/Limit'}
                  indices: {type: array, items: {type: string}}
                  sets: {type: array, items: {type: string}}
        '404': {$ref: '#/components/responses/NotFound'}
        default: {$ref: '#/components/responses/Problem'}

  /api/models/{id}/limits/{limitId}:
    parameters:
      - $ref: '#/components/parameters/ModelId'
      - {name: limitId, in: path, required: true, schema: {type: string, maxLength: 200}}
    put:
      tags: [Watching]
      operationId: putLimit
      summary: Set a limit, and hold it against the newest indices
      x-role: editor
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/Limit'}
      responses:
        '200':
          description: The limit and how it stands.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Limit'
        '404': {$ref: '#/components/responses/NotFound'}
        '422': {$ref: '#/components/responses/BadInput'}
        default: {$ref: '#/components/responses/Problem'}
    delete:
      tags: [Watching]
      operationId: deleteLimit
      summary: Delete a limit
      x-role: editor
      responses:
        '204': {description: Deleted.}
        '404': {$ref: '#/components/responses/NotFound'}
        default: {$ref: '#/components/responses/Problem'}

  /api/dead-letters:
    get:
      tags: [Dead letters]
      operationId: listDeadLetters
      summary: List the dead letters, newest first
      x-role: admin
      parameters:
        - {name: limit, in: query, schema: {type: integer, minimum: 1, maximum: 1000, default: 100}}
      responses:
        '200':
          description: The letters, without the copies of their records.
          content:
            application/json:
              schema:
                type: object
                required: [deadLetters]
                properties:
                  deadLetters:
                    type: array
                    items: {$ref: '#/components/schemas/DeadLetter'}
        default: {$ref: '#/components/responses/Problem'}

  /api/dead-letters/{id}:
    parameters:
      - {name: id, in: path, required: true, schema: {type: string, format: uuid}}
    get:
      tags: [Dead letters]
      operationId: getDeadLetter
      summary: Read a dead letter with the copy of its record
      x-role: admin
      responses:
        '200':
          description: The letter.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/DeadLetter'}
        '404': {$ref: '#/components/responses/NotFound'}
        default: {$ref: '#/components/responses/Problem'}

  /api/dead-letters/{id}/replay:
    parameters:
      - {name: id, in: path, required: true, schema: {type: string, format: uuid}}
    post:
      tags: [Dead letters]
      operationId: replayDeadLetter
      summary: Start the letter's failed study again, or send its event again
      x-role: admin
      description: A letter is replayed once. A repeat changes nothing, and gets the same answer.
      responses:
        '200':
          description: The letter, with what was done in replay.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/DeadLetter'}
        '404': {$ref: '#/components/responses/NotFound'}
        '409': {$ref: '#/components/responses/Problem'}
        default: {$ref: '#/components/responses/Problem'}

  /api/settings:
    get:
      tags: [Watching]
      operationId: getSettings
      summary: Read what the dashboard needs of the configuration
      x-role: viewer
      responses:
        '200':
          description: The settings.
          content:
            application/json:
              schema:
                type: object
                properties:
                  tiles:
                    type: object
                    description: Left out if there is no tile server.
                    properties:
                      url: {type: string}
                      attribution: {type: string}

  /api/events:
    get:
      tags: [Events]
      operationId: streamEvents
      summary: Follow models, studies and indices as server-sent events
      x-role: viewer
      description: >-
        `model` has modelId, version and deleted. `indices` has modelId, version, kind, studyId and
        headline, whose figures are repeated beside them. `study` is a study without its result.
        `stale` has modelId, version and stale. `limit` tells of a crossed limit. `heartbeat` and
        `reset` pass every filter; after `reset`, events were missed and the state must be read anew.
      parameters:
        - name: type
          in: query
          description: Only these events.
          schema:
            type: array
            items: {type: string, enum: [model, study, indices, stale, limit]}
        - {name: Last-Event-ID, in: header, description: Resume after this event., schema: {type: string}}
        - {name: lastEventId, in: query, description: The same as the header., schema: {type: string}}
        - name: model
          in: query
          description: Only the events of these models.
          schema:
            type: array
            items: {type: string}
      responses:
        '200':
          description: An endless stream, with a heartbeat every 10 seconds.
          content:
            text/event-stream:
              schema: {type: string}
        default: {$ref: '#/components/responses/Problem'}

  /asyncapi.yaml:
    get:
      tags: [Events]
      operationId: getAsyncApi
      summary: Read the description of the Kafka topics
      x-role: none
      responses:
        '200':
          description: An AsyncAPI 3 document.
          content:
            application/yaml:
              schema: {type: string}

  /api/session:
    get:
      tags: [Access]
      operationId: getSession
      summary: Say how to sign in, and who the caller is
      x-role: none
      responses:
        '200': {$ref: '#/components/responses/Session'}
        default: {$ref: '#/components/responses/Problem'}
    post:
      tags: [Access]
      operationId: signIn
      summary: Keep the request's API token in a browser's cookie
      x-role: viewer
      responses:
        '200': {$ref: '#/components/responses/Session'}
        '422': {$ref: '#/components/responses/BadInput'}
        default: {$ref: '#/components/responses/Problem'}
    delete:
      tags: [Access]
      operationId: signOut
      summary: Remove a browser's cookies
      x-role: none
      responses:
        '200':
          description: The browser is signed out.
          content:
            application/json:
              schema:
                type: object
                required: [next]
                properties:
                  next: {type: string, description: Where to go to sign out of the identity provider too.}
        default: {$ref: '#/components/responses/Problem'}

  /api/tokens:
    get:
      tags: [Access]
      operationId: listTokens
      summary: List the API tokens
      x-role: admin
      responses:
        '200':
          description: Those not revoked, in order of name.
          content:
            application/json:
              schema:
                type: object
                required: [tokens]
                properties:
                  tokens:
                    type: array
                    items: {$ref: '#/components/schemas/ApiToken'}
        default: {$ref: '#/components/responses/Problem'}
    post:
      tags: [Access]
      operationId: createToken
      summary: Make an API token
      x-role: admin
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [name, role]
              properties:
                name: {type: string, minLength: 1, maxLength: 100}
                role: {type: string, enum: [viewer, editor, admin]}
                expiresAt: {type: string, format: date-time, description: Within ten years; in 90 days if left out.}
      responses:
        '201':
          description: The token, which is never shown again.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/ApiToken'}
        '409': {$ref: '#/components/responses/Conflict'}
        '422': {$ref: '#/components/responses/BadInput'}
        default: {$ref: '#/components/responses/Problem'}

  /api/tokens/{id}:
    delete:
      tags: [Access]
      operationId: revokeToken
      summary: Revoke an API token
      x-role: admin
      parameters:
        - {name: id, in: path, required: true, schema: {type: string, format: uuid}}
      responses:
        '204':
          description: Every gateway refuses it within 2 s.
        '404': {$ref: '#/components/responses/NotFound'}
        default: {$ref: '#/components/responses/Problem'}

  /api/audit:
    get:
      tags: [Access]
      operationId: listAuditEntries
      summary: List who changed what, newest first
      x-role: admin
      parameters:
        - {name: model, in: query, description: 'A model''s id, deleted or not.', schema: {type: string}}
        - {name: author, in: query, description: An author's id or name., schema: {type: string}}
        - {name: action, in: query, description: 'A whole action, or what comes before its dot.', schema: {type: string}}
        - {name: from, in: query, description: 'The first time to list, or a date in UTC.', schema: {type: string}}
        - {name: to, in: query, description: 'The first time not to list, or a date in UTC.', schema: {type: string}}
        - {name: cursor, in: query, description: The next of the page before., schema: {type: string}}
        - {name: limit, in: query, schema: {type: integer, minimum: 1, maximum: 1000, default: 100}}
      responses:
        '200':
          description: A page.
          content:
            application/json:
              schema:
                type: object
                required: [entries, next]
                properties:
                  entries:
                    type: array
                    items: {$ref: '#/components/schemas/AuditEntry'}
                  next: {type: [string, 'null'], description: Null on the last page.}
        default: {$ref: '#/components/responses/Problem'}

components:
  securitySchemes:
    bearer:
      type: http
      scheme: bearer
      description: An API token, the admin token or the identity provider's access token. None while sign-in is off.

  parameters:
    ModelId:
      name: id
      in: path
      required: true
      schema: {type: string, pattern: '^[A-Za-z0-9][A-Za-z0-9._-]{0,99}$'}
    Version:
      name: version
      in: query
      description: The newest if left out.
      schema: {type: integer, minimum: 1}
    IfMatch:
      name: If-Match
      in: header
      description: Go ahead only if the model is at this version, such as "3".
      schema: {type: string}

  headers:
    ETag:
      description: The version, in quotes.
      schema: {type: string}

  responses:
    Session:
      description: The session.
      content:
        application/json:
          schema:
            type: object
            required: [signIn]
            properties:
              signIn: {type: string, enum: ['off', token, provider]}
              caller:
                type: object
                description: Left out unless the request has a good credential.
                required: [id, name, role]
                properties:
                  id: {type: string}
                  name: {type: string}
                  role: {type: string, enum: [none, viewer, editor, admin]}
                  expiresAt: {type: [string, 'null'], format: date-time}
    GisLink:
      description: The link.
      content:
        application/json:
          schema:
            type: object
            required: [modelId, mapping]
            properties:
              modelId: {type: string}
              mapping: {type: object}
              state:
                description: >-
                  Null until the topics have been read. Then records, snapshotApplied, pendingEvents, waitingRows,
                  unmappedTables and problem.
    Stored:
      description: The model's newest version.
      headers:
        ETag: {$ref: '#/components/headers/ETag'}
      content:
        application/json:
          schema: {$ref: '#/components/schemas/Stored'}
    Study:
      description: The study.
      content:
        application/json:
          schema: {$ref: '#/components/schemas/Study'}
    NotFound:
      description: There is no such thing.
      content: {application/problem+json: {schema: {$ref: '#/components/schemas/Problem'}}}
    Conflict:
      description: What is stored does not allow it. The detail says why.
      content: {application/problem+json: {schema: {$ref: '#/components/schemas/Problem'}}}
    InUse:
      description: Another model refers to this one, or is a scenario on it.
      content: {application/problem+json: {schema: {$ref: '#/components/schemas/Problem'}}}
    Stale:
      description: The model is not at the version in If-Match.
      content: {application/problem+json: {schema: {$ref: '#/components/schemas/Problem'}}}
    TooLarge:
      description: The body is over the limit, which is 256 MB unless set otherwise.
      content: {application/problem+json: {schema: {$ref: '#/components/schemas/Problem'}}}
    BadInput:
      description: The input must be mended; nothing was stored or started.
      content: {application/problem+json: {schema: {$ref: '#/components/schemas/Problem'}}}
    Problem:
      description: Any other error, such as 400 for broken JSON or 503 while a service is down.
      content: {application/problem+json: {schema: {$ref: '#/components/schemas/Problem'}}}

  schemas:
    DeadLetter:
      type: object
      required: [id, rejectedAt, service, reason, topic, partition, offset, key, truncated, studyId, replay]
      properties:
        id: {type: string, format: uuid}
        rejectedAt: {type: string, format: date-time}
        service: {type: string}
        reason: {type: string}
        topic: {type: string}
        partition: {type: integer}
        offset: {type: integer}
        key: {type: [string, 'null']}
        valueBase64: {type: string, description: The record's value. It is left out of the list.}
        truncated: {type: boolean, description: Whether only the first 256 KiB were copied.}
        studyId: {type: [string, 'null'], format: uuid, description: The study that the record was about.}
        replay:
          type: [object, 'null']
          required: [at, outcome, detail, studyId]
          properties:
            at: {type: string, format: date-time}
            outcome: {type: string, enum: [rerun, resent, unneeded]}
            detail: {type: string}
            studyId: {type: [string, 'null'], format: uuid, description: The study that was started.}
    Author:
      type: object
      required: [id, name]
      properties:
        id: {type: string, examples: ['user:248289761001', admin-token, gis, local]}
        name: {type: string}
    ApiToken:
      type: object
      required: [id, name, role, createdAt, createdBy, expiresAt]
      properties:
        id: {type: string, format: uuid}
        name: {type: string}
        role: {type: string, enum: [viewer, editor, admin]}
        createdAt: {type: string, format: date-time}
        createdBy: {type: string}
        expiresAt: {type: string, format: date-time}
        token: {type: string, description: Only in the answer that makes it.}
    AuditEntry:
      type: object
      required: [id, at, author, action, detail]
      properties:
        id: {type: string, format: uuid}
        at: {type: string, format: date-time}
        author: {$ref: '#/components/schemas/Author'}
        action: {type: string, examples: [model.stored, model.changed, study.started, token.revoked]}
        modelId: {type: [string, 'null']}
        version: {type: [integer, 'null']}
        detail: {type: object, description: Its fields depend on the action.}
    Model:
      type: object
      description: A few tables of rows. /api/schemas/{kind} has the whole schema of each kind.
      required: [formatVersion, kind, id]
      additionalProperties: true
      properties:
        formatVersion: {type: integer, enum: [1]}
        kind: {type: string, examples: [substation, grid, distribution]}
        id: {type: string}
        name: {type: string}
    Stored:
      type: object
      required: [id, version]
      properties:
        id: {type: string}
        version: {type: integer}
    ModelSummary:
      type: object
      required: [id, kind, name, version, updatedAt, references, indices, study]
      properties:
        id: {type: string}
        kind: {type: string}
        name: {type: [string, 'null']}
        version: {type: integer}
        updatedAt: {type: string, format: date-time}
        references:
          type: array
          description: The ids of the models that it names, such as the substations of a grid or of a feeder.
          items: {type: string}
        indices:
          type: [object, 'null']
          description: The newest indices, which may be those of an earlier version.
          properties:
            version: {type: integer}
            headline:
              type: object
              additionalProperties: {type: number}
        stale:
          oneOf:
            - $ref: '#/components/schemas/Staleness'
            - type: 'null'
        scenario:
          type: [object, 'null']
          properties:
            base: {type: string}
            baseVersion: {type: integer}
        study:
          description: The newest default study.
          oneOf:
            - $ref: '#/components/schemas/StudyState'
            - type: 'null'
    Changes:
      type: object
      required: [changes]
      properties:
        changes: {$ref: '#/components/schemas/ChangeList'}
    ChangeList:
      type: array
      items:
        type: object
        required: [op, table]
        properties:
          op: {type: string, enum: [upsert, delete]}
          table:
            type: string
            description: >-
              One of the model's tables, or defaults. An upsert of defaults replaces them as a whole, with a row
              that has no id. They cannot be deleted.
          row: {type: object, description: The whole row to upsert.}
          id: {type: string, description: The row to delete.}
    Staleness:
      type: object
      description: Why a model's indices are behind its edits.
      required: [reason, since, changes]
      properties:
        reason: {type: string}
        since: {type: string, format: date-time}
        changes: {type: integer, description: The number of rows that are held.}
    Held:
      type: object
      required: [id, version, stale]
      properties:
        id: {type: string}
        version: {type: integer}
        stale: {$ref: '#/components/schemas/Staleness'}
    Waiting:
      type: object
      required: [id, version, stale, changes, rejected]
      properties:
        id: {type: string}
        version: {type: integer}
        stale:
          oneOf:
            - $ref: '#/components/schemas/Staleness'
            - type: 'null'
        changes: {$ref: '#/components/schemas/ChangeList'}
        rejected:
          type: array
          description: Edits that were discarded, or refused with nobody waiting for the answer. Newest first.
          items:
            type: object
            properties:
              at: {type: string, format: date-time}
              origin: {type: string, examples: [kafka, gis, held]}
              reason: {type: string}
              changes: {type: array, items: {}}
    Versions:
      type: object
      required: [versions]
      properties:
        versions:
          type: array
          items:
            type: object
            properties:
              version: {type: integer}
              storedAt: {type: string, format: date-time}
              origin: {type: string, examples: [api, import, kafka, gis, restore, scenario, reference]}
              author: {$ref: '#/components/schemas/Author'}
    Comparison:
      type: object
      required: [modelId, kind, fromModel, from, to, rows, totalRows, indices, pending, notes]
      properties:
        modelId: {type: string}
        kind: {type: string}
        fromModel: {type: string}
        from: {type: integer}
        to: {type: integer}
        rows:
          type: array
          items:
            type: object
            properties:
              table: {type: string, description: 'A table, or another field of the model, such as defaults.'}
              id: {type: [string, 'null'], description: Null for what is no table.}
              change: {type: string, enum: [added, removed, changed]}
              before: {description: 'The row or the value, or null.'}
              after: {description: 'The row or the value, or null.'}
        totalRows: {type: integer}
        indices:
          type: array
          items:
            type: object
            properties:
              index: {type: string}
              before: {type: [number, 'null']}
              after: {type: [number, 'null']}
        pending: {type: boolean, description: A version is still being studied. Ask again.}
        notes: {type: array, description: Why a version has no indices., items: {type: string}}
    Scenario:
      type: object
      required: [base, changes]
      properties:
        id: {type: string, readOnly: true}
        version: {type: integer, readOnly: true}
        name: {type: [string, 'null'], maxLength: 200}
        base: {type: string}
        baseVersion: {type: integer, minimum: 1, description: The newest if left out.}
        baseNewestVersion: {type: integer, readOnly: true}
        changes: {$ref: '#/components/schemas/ChangeList'}
    IndexPoint:
      type: object
      required: [version, at, indices]
      properties:
        version: {type: integer}
        at: {type: string, format: date-time, description: When the study ended.}
        indices: {type: object, additionalProperties: {type: number}}
    Limit:
      type: object
      description: It needs max, min or both. A value equal to a bound is within it.
      required: [index]
      properties:
        id: {type: string, readOnly: true}
        index: {type: string, examples: [saidiHours]}
        set: {type: string, description: A customer set. The whole model if left out.}
        max: {type: number}
        min: {type: number}
        value: {type: number, readOnly: true}
        breached: {type: boolean, readOnly: true}
        sinceVersion: {type: integer, readOnly: true, description: Where the present breach was first seen.}
    StudyState:
      type: object
      required: [id, type, modelId, version, defaultStudy, status, shardsDone, shardsPlanned, convergence, error]
      properties:
        id: {type: string, format: uuid}
        type: {type: string}
        modelId: {type: string}
        version: {type: integer}
        defaultStudy: {type: boolean}
        status: {type: string, enum: [running, done, failed, cancelled, superseded]}
        shardsDone: {type: integer}
        shardsPlanned: {type: integer, description: It grows when the study starts another round.}
        convergence:
          type: array
          description: >-
            The estimates after each round so far, for a study that runs until a precision is met. A composite study
            gives samples, eensMwh, eensStandardErrorMwh and lolp; a placement study gives evaluations, maxEvaluations,
            plans and leastTotalCost.
          items: {type: object, additionalProperties: {type: number}}
        error: {type: [string, 'null'], description: Why it failed.}
    Study:
      allOf:
        - $ref: '#/components/schemas/StudyState'
        - type: object
          required: [result]
          properties:
            result:
              oneOf:
                - $ref: '#/components/schemas/Result'
                - type: 'null'
    Result:
      type: object
      description: The same as the command line prints. The other fields depend on the study's type.
      required: [study, modelId, options, warnings]
      additionalProperties: true
      properties:
        study: {type: string}
        modelId: {type: string}
        options: {type: object}
        warnings:
          type: array
          items: {type: string}
    Diagnostic:
      type: object
      required: [severity, cause, remedy]
      properties:
        severity: {type: string, enum: [error, warning]}
        file: {type: [string, 'null']}
        line: {type: [integer, 'null']}
        place: {type: [string, 'null']}
        cause: {type: string}
        remedy: {type: string}
    Problem:
      type: object
      required: [type, title, status, detail]
      properties:
        type: {type: string}
        title: {type: string}
        status: {type: integer}
        detail: {type: string}
        traceId: {type: string, description: 'With a status from 500: what to search the logs for.'}
        problems:
          type: array
          description: Everything that is wrong with the input.
          items: {$ref: '#/components/schemas/Diagnostic'}
