# apparent horizon 2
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
2	0.5	-0.8690416763638553	2.600497027189109E-18	4.269046054161674E-18	0.14755665169144108	0.33475720159705297	0.19730805639135257	nan	nan	nan	nan	nan	nan	nan	nan	nan	nan	nan	nan	nan	nan	nan	nan	nan	191.7823899336244	1.9533021833523887	3.9066043667047774
