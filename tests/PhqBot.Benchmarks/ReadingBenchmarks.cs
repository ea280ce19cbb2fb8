using BenchmarkDotNet.Attributes;
using PhqBot.Core.Content;
using PhqBot.Core.Understanding;

namespace PhqBot.Benchmarks;

/// <summary>The time to read one message, risk check included.</summary>
[MemoryDiagnoser]
public class ReadingBenchmarks
{
    private readonly Reader _reader = new(Catalog.BuiltIn);
    private readonly Question _question = new Question.Item(Catalog.BuiltIn.Instrument("phq-9"), 2);

    public static IEnumerable<LongText> LongTexts =>
        from piece in (string[])["i cant slep 2 or 3 nihgts a week, no wait ", "Liked “<p "]
        from length in (int[])[1_000, 10_000, 100_000]
        select new LongText(piece, length);

    [Benchmark]
    [Arguments("2")]
    [Arguments("cant sleep most nihgts tbh")]
    [Arguments("pues la verdad me pasa como 3 o 4 veces a la semana")]
    public Reading Typical(string reply) => _reader.Read(reply, _question);

    [Benchmark]
    [ArgumentsSource(nameof(LongTexts))]
    public Reading Lengthy(LongText reply) => _reader.Read(reply.Text, _question);

    public sealed record LongText(string Piece, int Length)
    {
        public string Text { get; } = string.Concat(Enumerable.Repeat(Piece, Length / Piece.Length));

        public override string ToString() => $"{Piece[..6]} {Length}";
    }
}
