using BenchmarkDotNet.Attributes;
using PhqBot.Core.Content;
using PhqBot.Core.Understanding;

namespace PhqBot.Benchmarks;

/// <summary>The risk check, by way of the reader: typical messages, two lengths to show that time is linear, and building it.</summary>
[MemoryDiagnoser]
public class RiskBenchmarks
{
    // Each sentence starts signs that come to nothing, so the whole message must be read.
    private const string Rambling =
        "i am not suicidal i just want to sleep and my back is killing me. no me quiero morir, estoy muerta de sueño. ";

    private readonly Catalog _catalog = Catalog.BuiltIn;
    private readonly Reader _reader = new(Catalog.BuiltIn);
    private readonly string _long = string.Concat(Enumerable.Repeat(Rambling, 10));
    private readonly string _hundredTimesLonger = string.Concat(Enumerable.Repeat(Rambling, 1_000));

    [Benchmark]
    public Risk ShortReply() => RiskIn("most nights tbh");

    [Benchmark]
    public Risk EnglishSentence() => RiskIn("I guess a few days, I have been too tired to do much after work");

    [Benchmark]
    public Risk SpanishSentence() => RiskIn("casi todos los días, no tengo ganas de salir ni de ver a nadie");

    [Benchmark]
    public Risk LongMessage() => RiskIn(_long);

    [Benchmark]
    public Risk HundredTimesLonger() => RiskIn(_hundredTimesLonger);

    [Benchmark]
    public Reader Build() => new(_catalog);

    private Risk RiskIn(string text) => _reader.Read(text, new Question.None()).Risk;
}
