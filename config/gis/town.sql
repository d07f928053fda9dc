-- A made-up GIS of one feeder, for docs/gis.md and its system test.
create extension if not exists postgis;
create schema net;

create table net.span (
  id text primary key,
  from_node text not null,
  to_node text not null,
  length_m numeric(8, 1),
  faults_per_year numeric,
  geom geometry(LineString, 4674)
);
create table net.switch (
  fid serial primary key,
  code text not null,
  kind char(2) not null,
  span text not null,
  node text not null,
  is_open boolean not null default false
);
create table net.load_point (
  id text primary key,
  node text not null,
  customers integer not null,
  average_kw double precision
);

insert into net.span values
  ('A', 'n1', 'n2', 1030.0, 0.2, 'SRID=4674;LINESTRING(-45.45 -22.42, -45.44 -22.42)'),
  ('B', 'n2', 'n3', 1107.5, 0.1, 'SRID=4674;LINESTRING(-45.44 -22.42, -45.44 -22.43)');
insert into net.switch (code, kind, span, node) values ('K1', 'SW', 'B', 'n2');
insert into net.load_point values ('L1', 'n2', 100, 150), ('L2', 'n3', 100, 120);
