# For GTKWave: lists the rows that it has loaded, and each value that they show in the 150 clocks of
# CLOCK_NS from the marker. A row is `text` if it has a translation, and otherwise `plain`. Those values
# that are in the window as it opens are also listed as `opens`.
set comment 0x200
set translated 0x2000
set file [open $env(ROWS) w]
fconfigure $file -encoding utf-8
set rows {}
for {set i 0} {$i < [gtkwave::getTotalNumTraces]} {incr i} {
    set flags [gtkwave::getTraceFlagsFromIndex $i]
    if {!($flags & $comment)} {
        set name [gtkwave::getTraceNameFromIndex $i]
        lappend rows $i [expr {$flags & $translated ? "text" : "plain"}] $name
        puts $file "row $name"
    }
}
for {set i 0} {$i < 10} {incr i} { gtkwave::nop; after 50 }
set start [gtkwave::getMarker]
set whole_clocks [expr {([gtkwave::getWindowEndTime] - $start) / $env(CLOCK_NS)}]
set whole_rows [expr {[gtkwave::getWaveHeight] / [gtkwave::getFontHeight] - 1}]
for {set clock 0} {$clock < 150} {incr clock} {
    gtkwave::setMarker [expr {$start + $clock * $env(CLOCK_NS)}]
    foreach {i kind name} $rows {
        set value "$name = [gtkwave::getTraceValueAtMarkerFromIndex $i]"
        set seen([concat $kind $value]) 1
        if {$clock < $whole_clocks && $i < $whole_rows} {
            set seen([concat opens $value]) 1
        }
    }
}
puts $file [join [array names seen] "\n"]
close $file
gtkwave::/File/Quit
