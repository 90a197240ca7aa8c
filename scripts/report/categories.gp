# A row for each label: a bar for each series, or a dot on a logarithmic scale.
dots = style eq 'dots'
font_size = 15
width = 620
height = 125 + rows * (dots ? 24 : 14 + 10 * series)
load 'common.gp'
set yrange [rows - 0.5:-0.5]
set ytics scale 0
set grid xtics linecolor '#dddddd' dashtype solid
set style fill solid noborder
if (dots) {
    set logscale x
    set grid ytics
    plot for [s = 1:series] $data using (column(s + 1)):0:ytic(1) with points linetype s \
        pointsize (s == 1 ? 1.2 : 0.8) title columnheader(s + 1)
} else {
    set xrange [0:*]
    set for [m = 1:words(marks)] arrow from first word(marks, m), graph 0 \
        to first word(marks, m), graph 1 nohead front dashtype 2 linewidth 1.5 linecolor 'black'
    bar = 0.75 / series
    plot for [s = 1:series] $data \
        using (column(s + 1) / 2):($0 + (s - (series + 1) / 2.0) * bar):(column(s + 1) / 2):(bar / 2) \
        with boxxyerror linetype (series == 1 ? 2 : s) title columnheader(s + 1), \
        $data using (0):0:ytic(1) with dots linecolor '#666666' notitle, \
        keyentry with lines dashtype 2 linewidth 1.5 linecolor 'black' title marked
}
unset output
