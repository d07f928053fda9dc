function mpc = valley
% A made-up case with one of each oddity.
mpc.version = '2';
mpc.baseMVA = 100;
%{
mpc.bus(1, 3) = 999;
%}
mpc.bus = [
	1	3	0	0	0	0	1	1	0	230	1	1.1	0.9;
	2	1	80	0	2	0	1	1	0	230	1	1.1	0.9;	% has a shunt ]
	3, 1, -5, 0, 0, 0, 1, 1, 0, ... carried on
		138, 1, 1.1, 0.9
	4	4	7	0	0	0	1	1	0	138	1	1.1	0.9;
];
mpc.gen = [
	1	0	0	Inf	-Inf	1	100	1	100	-10;
	1	0	0	0	0	1	100	0	50	0;
	2	0	0	0	0	1	100	1	0	0;
	2	0	0	0	0	1	100	1	3e1	0;
];
mpc.branch = [
	1	2	0	0.1	0	90	0	0	0	0	1	-360	360;
	2	3	0	0.2	0	0	0	0	1.25	5	1	-360	360;
	1	3	0	0.3	0	40	0	0	0	0	0	-360	360;
	3	4	0	0.4	0	40	0	0	0	0	1	-360	360;
];
mpc.dcline = [1 3 1];
mpc.bus_name = {'Dam'; 'O''Hara 5%'; 'Mill'; 'Old'};
mpc.genfuel = {'hydro'; 'coal'; 'other'; 'wind'};
