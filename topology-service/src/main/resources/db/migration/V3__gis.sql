-- A model's link to a GIS. A mapping of other columns is a new link. The model need not exist yet.
-- One replica at a time holds the lease, and turn counts the holders, so that a former one cannot write.
create table gis_link (
  id uuid primary key,
  model_id text not null unique,
  mapping bytea not null,
  state bytea,
  holder uuid,
  leased_until timestamptz not null default '-infinity',
  turn bigint not null default 0
);

-- All that a link remembers, its positions in Kafka included. A name may be too long for an index.
create table gis_entry (
  link_id uuid not null references gis_link on delete cascade,
  name_digest uuid not null,
  name bytea not null,
  content bytea not null,
  primary key (link_id, name_digest)
);
