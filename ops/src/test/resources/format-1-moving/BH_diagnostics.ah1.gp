# apparent horizon 1
#
# column  1 = cctk_iteration
# column  2 = cctk_time
# column  3 = centroid_x
# column  4 = centroid_y
# column  5 = centroid_z
# column  6 = min radius
# column  7 = max radius
# column  8 = mean radius
# column 26 = area
# column 27 = m_irreducible
# column 28 = areal radius
2	0.5	0.8690416763638552	-2.294336968404042E-17	-7.528428835196221E-18	0.14755665169144117	0.3347572015970531	0.1973080563913526	nan	nan	nan	nan	nan	nan	nan	nan	nan	nan	nan	nan	nan	nan	nan	nan	nan	191.78238993362393	1.9533021833523865	3.906604366704773
