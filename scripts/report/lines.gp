# A line for each series against the first column.
font_size = 13
width = 480
height = 330
load 'common.gp'
set ylabel y_label
if (log_axes eq '') { set yrange [0:*] } else { eval 'set logscale '.log_axes }
set grid ytics linecolor '#dddddd' dashtype solid
plot for [s = 1:series] $data using 1:(column(s + 1)) with linespoints linetype s pointsize 0.7 \
    title columnheader(s + 1)
unset output
