using PhqBot.Data.Entities;

namespace PhqBot.Edges.Api;

// A program as other programs see it. They rely on these names, so fields are only ever added.
internal sealed record ProgramView(
    Guid Id,
    string Name,
    IReadOnlyList<string> Instruments,
    bool Gated,
    Cadence Schedule,
    int Weeks
)
{
    public static ProgramView Of(CareProgram program) =>
        new(program.Id, program.Name, program.Instruments, program.Gated, program.Cadence, program.Weeks);
}
