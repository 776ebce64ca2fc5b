#Index	Xppm	Yppm		Intensity	Workbook
1.G5	109.500	8.250		15000		HSQC
2	120.100	7.900		-300		HSQC
*
