-- Events that are committed but not yet at the broker. Each service has this table in its own schema.
create table if not exists outbox (
  id bigint generated always as identity primary key,
  can_wait boolean not null,
  topic text not null,
  key text not null,
  value bytea not null
);

create index if not exists outbox_order on outbox (can_wait, id);
