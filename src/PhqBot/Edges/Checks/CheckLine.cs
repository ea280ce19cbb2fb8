namespace PhqBot.Edges.Checks;

internal enum Verdict
{
    Ok,
    NotSetUp,
    Fix,
}

/// <summary>One line of <c>phqbot check</c>, and of the checklist in the browser.</summary>
/// <param name="Detail">It names settings, never a secret.</param>
internal sealed record CheckLine(string Subject, Verdict Verdict, string Detail)
{
    public override string ToString() =>
        $"{Subject, -18}{Verdict switch { Verdict.Ok => "ok", Verdict.NotSetUp => "not set up", _ => "FIX" }, -12}{Detail}";
}
