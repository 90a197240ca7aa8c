# For GTKWave: lists the rows that it has loaded, and each value that they show in the 150 clocks of
# CLOCK_NS from the marker. A row is `text` if it has a translation, and otherwise `plain`.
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
set start [gtkwave::getMarker]
for {set clock 0} {$clock < 150} {incr clock} {
    gtkwave::setMarker [expr {$start + $clock * $env(CLOCK_NS)}]
    foreach {i kind name} $rows {
        set seen([concat $kind "$name = [gtkwave::getTraceValueAtMarkerFromIndex $i]"]) 1
    }
}
puts $file [join [array names seen] "\n"]
close $file
gtkwave::/File/Quit
