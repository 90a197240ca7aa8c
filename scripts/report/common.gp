# What all plots share. The caller has set `width`, `height` and `font_size`.
set terminal svg size width,height font 'sans-serif,'.font_size noenhanced background 'white'
set output file
set datafile separator tab
set tmargin 2
set key at screen 0.01, screen 0.99 top left Left reverse samplen 1 width -1 maxrows 1 \
    autotitle columnheader
set border 3 linecolor '#666666'
set tics nomirror out scale 0.5 textcolor '#222222'
set xlabel x_label

# Okabe and Ito's colours, which colour-blind readers can tell apart, after a grey for the baseline.
set linetype 1 linecolor '#8a8a8a' linewidth 2 pointtype 6
set linetype 2 linecolor '#0072b2' linewidth 2 pointtype 7
set linetype 3 linecolor '#e69f00' linewidth 2 pointtype 9
set linetype 4 linecolor '#009e73' linewidth 2 pointtype 2
