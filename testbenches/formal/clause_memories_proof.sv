// The Double Buffer and the Result Memory, inside the whole of CLARE, under any traffic on the bus
// and any microprogram. It follows one word, of the solver's choice, from the disk:
//
//   Awaiting   until its clause has a verdict, it stays in both memories, and the TUE reads it
//   Hit        from acceptance to the next search, it stays in the Result Memory, and the host
//              finds it by the list of hits
module clause_memories_proof (
    input logic                              clk_i,
    input logic                              rst_i,
    input logic                              write_i,
    input logic [clare_pkg::WINDOW_BITS-1:0] address_i,
    input logic [                      31:0] data_i
);
  localparam int SlotBits = $clog2(clare_pkg::SLOTS);
  localparam int RecordBits = clare_pkg::RecordBits;

  logic [31:0] data_o;
  logic has_room_o, judged_o, accepted_o, was_reset_o;

  clare dut (
      .status_o(),
      .polling_o(),
      .micro_address_o(),
      .counter_select_i(4'd0),
      .counter_o(),
      .*
  );
  power_up power_up (.*);

  (* hierconn *) wire \dut.searching , \dut.start , \dut.takes_word , \dut.ready , \dut.full ;
  (* hierconn *) wire \dut.input_half , \dut.output_half , \dut.overrun ;
  (* hierconn *) wire [2:0] \dut.control_register ;
  (* hierconn *) wire [1:0] \dut.double_buffer.full_q ;
  (* hierconn *) wire [RecordBits-1:0] \dut.position , \dut.double_buffer.read_q ;
  (* hierconn *) wire [RecordBits-1:0] \dut.double_buffer.last_q ;
  (* hierconn *) wire [2*RecordBits-1:0] \dut.double_buffer.lasts_q ;
  (* hierconn *) wire [RecordBits:0] \dut.double_buffer.halves.watched_address ;
  (* hierconn *) wire [31:0] \dut.buffer_word , \dut.double_buffer.halves.watched_word ;
  (* hierconn *) wire [SlotBits+RecordBits-1:0] \dut.result_memory.watched_address ;
  (* hierconn *) wire [31:0] \dut.result_memory.watched_word ;
  (* hierconn *) wire [SlotBits-1:0] \dut.hits , \dut.input_slot ;
  (* hierconn *) wire [SlotBits-1:0] \dut.address_generator.hit_slots.watched_address ;
  (* hierconn *) wire [SlotBits-1:0] \dut.address_generator.hit_slots.watched_word ;
  (* hierconn *) wire [2*SlotBits-1:0] \dut.address_generator.both_slots ;

  // ---- The clauses, counted from their headers and the verdicts
  logic [RecordBits-1:0] offset_q, last_q, last;
  logic [1:0] whole_q;  // that await a verdict
  logic offered, ends_clause, judged;

  assign offered = \dut.searching && write_i && address_i == clare_pkg::WINDOW_DATA;
  assign last = offset_q == '0 ? data_i[clare_pkg::TAG_SHIFT+:RecordBits] : last_q;
  assign ends_clause = \dut.takes_word && offset_q == last;
  assign judged = \dut.searching && judged_o;

  always_ff @(posedge clk_i) begin
    last_q <= last;
    if (!\dut.searching || ends_clause) offset_q <= '0;
    else if (\dut.takes_word ) offset_q <= offset_q + 1'b1;
    whole_q <= \dut.searching ? whole_q + ends_clause - judged : '0;
  end

  // ---- The word that is followed, if it goes to the watched places
  localparam logic [1:0] None = 0, Awaiting = 1, Hit = 2;

  (* anyseq *) logic chosen;
  logic [1:0] stage_q;
  logic [31:0] word_q;
  logic [SlotBits-1:0] slot, hit, slots[2];
  logic [RecordBits-1:0] offset, buffer_offset;
  logic [clare_pkg::WINDOW_BITS-1:0] address_q;
  logic half, is_next_q, was_hit_q, was_refused_q;  // the next verdict is its clause's

  assign {slot, offset} = \dut.result_memory.watched_address ;
  assign {half, buffer_offset} = \dut.double_buffer.halves.watched_address ;
  assign hit = \dut.address_generator.hit_slots.watched_address ;
  assign {slots[1], slots[0]} = \dut.address_generator.both_slots ;

  always_ff @(posedge clk_i) begin
    address_q <= address_i;
    was_hit_q <= stage_q == Hit;
    was_refused_q <= offered && !\dut.takes_word ;
    if (\dut.start || (stage_q == Awaiting && !\dut.searching )) begin
      stage_q <= None;
    end else if (stage_q == None) begin
      if (chosen && \dut.takes_word && offset_q == offset && offset == buffer_offset &&
          \dut.input_slot == slot && \dut.input_half == half)
        stage_q <= Awaiting;
      word_q <= data_i;
      is_next_q <= whole_q == judged;
    end else if (stage_q == Awaiting && judged) begin
      if (is_next_q) stage_q <= accepted_o && \dut.hits == hit ? Hit : None;
      is_next_q <= 1'b1;
    end
  end

  always_comb begin
    // The design's own assertions hold only once a reset has reached the control register.
    if (!was_reset_o) assume (\dut.control_register == '0);

    if (\dut.searching ) begin
      assert (whole_q <= 2 && has_room_o == (whole_q < 2));
      if (judged) assert (whole_q != '0);
      if (was_refused_q) assert (\dut.overrun || \dut.full );
      if (\dut.overrun || \dut.full ) assert (!\dut.takes_word );
    end

    if (was_reset_o && stage_q == Awaiting && \dut.searching ) begin
      assert (\dut.double_buffer.halves.watched_word == word_q);
      assert (\dut.result_memory.watched_word == word_q);
      if (is_next_q && \dut.ready && \dut.double_buffer.read_q == offset)
        assert (\dut.buffer_word == word_q);
    end

    if (was_reset_o && stage_q == Hit) begin
      assert (hit < \dut.hits && \dut.address_generator.hit_slots.watched_word == slot);
      assert (\dut.result_memory.watched_word == word_q);
      if (was_hit_q && \dut.control_register == clare_pkg::CONTROL_FS2) begin
        if (address_q == clare_pkg::WINDOW_HIT_SLOTS + hit) assert (data_o == slot);
        if (address_q == clare_pkg::WINDOW_RESULTS + {slot, offset}) assert (data_o == word_q);
        cover (address_q == clare_pkg::WINDOW_RESULTS + {slot, offset} && offset == 1);
      end
    end

    cover (was_reset_o && stage_q == Awaiting && !is_next_q && \dut.overrun );
    cover (was_reset_o && stage_q == Hit && \dut.full && offered);
  end

  // ---- For the induction: the design's state in those terms
  always_comb begin
    if (was_reset_o) assert (stage_q <= Hit);
    if (\dut.searching ) begin
      assert (offset_q == \dut.position && offset_q <= last);
      if (offset_q != '0) assert (last_q == \dut.double_buffer.last_q && whole_q < 2);
      assert (\dut.double_buffer.full_q [\dut.output_half ] == (whole_q >= 1));
      assert (\dut.double_buffer.full_q [!\dut.output_half ] == (whole_q == 2));
      assert ((\dut.input_half != \dut.output_half ) == (whole_q == 1));
      if (\dut.ready ) assert (whole_q != '0 && !\dut.full );
      if (!\dut.full ) begin
        assert (slots[0] != slots[1] && slots[0] < \dut.hits + 2 && slots[1] < \dut.hits + 2);
        if (stage_q == Hit) assert (slot != slots[0] && slot != slots[1] && slot < \dut.hits + 2);
      end
      if (stage_q == Awaiting) begin
        assert (slot == slots[half] && offset == buffer_offset);
        if (\dut.double_buffer.full_q [half])
          assert (offset <= \dut.double_buffer.lasts_q [half*RecordBits+:RecordBits]);
        assert (is_next_q == (half == \dut.output_half ));
        assert (\dut.double_buffer.full_q [half] || (half == \dut.input_half && offset < offset_q));
      end
    end
  end
endmodule
