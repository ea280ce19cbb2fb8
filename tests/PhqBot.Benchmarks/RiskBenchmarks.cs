using BenchmarkDotNet.Attributes;
using PhqBot.Core.Content;
using PhqBot.Core.Understanding;
using PhqBot.Core.Understanding.RiskLanguage;

namespace PhqBot.Benchmarks;

/// <summary>The risk check alone: typical messages, long ones at two lengths to show that time is linear, and building it.</summary>
[MemoryDiagnoser]
public class RiskBenchmarks
{
    // Each sentence starts signs that come to nothing, so the whole message must be read.
    private const string Rambling = "i am not suicidal i just want to sleep and my back is killing me. no me quiero morir, estoy muerta de sueño. ";

    private readonly RiskCheck _check = new(Catalog.BuiltIn);
    private readonly string _long = string.Concat(Enumerable.Repeat(Rambling, 10));
    private readonly string _hundredTimesLonger = string.Concat(Enumerable.Repeat(Rambling, 1_000));

    [Benchmark]
    public Risk ShortReply() => _check.Check("most nights tbh");

    [Benchmark]
    public Risk EnglishSentence() => _check.Check("I guess a few days, I have been too tired to do much after work");

    [Benchmark]
    public Risk SpanishSentence() => _check.Check("casi todos los días, no tengo ganas de salir ni de ver a nadie");

    [Benchmark]
    public Risk LongMessage() => _check.Check(_long);

    [Benchmark]
    public Risk HundredTimesLonger() => _check.Check(_hundredTimesLonger);

    [Benchmark]
    public object Build() => new RiskCheck(Catalog.BuiltIn);
}
