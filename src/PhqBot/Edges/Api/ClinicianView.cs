namespace PhqBot.Edges.Api;

// A clinician as other programs see it. They rely on these names, so fields are only ever added.
internal sealed record ClinicianView(Guid Id, string Name, string? Email);
