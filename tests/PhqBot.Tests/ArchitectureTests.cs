using ArchUnitNET.Domain;
using ArchUnitNET.Loader;
using PhqBot.Entry.Hosting;

namespace PhqBot.Tests;

public sealed class ArchitectureTests
{
    /// <summary>Each may use itself and those before it.</summary>
    private static readonly string[] Folders =
    [
        "PhqBot.Core",
        "PhqBot.Common",
        "PhqBot.Data",
        "PhqBot.Features.Outbox",
        "PhqBot.Features.Alerts",
        "PhqBot.Features.Screenings",
        "PhqBot.Features.Conversations",
        "PhqBot.Features.CheckIns",
        "PhqBot.Features.Visits",
        "PhqBot.Features.Patients",
        "PhqBot.Features.Staff",
        "PhqBot.Features.Backups",
        "PhqBot.Features.Setup",
        "PhqBot.Edges.Channels",
        "PhqBot.Edges.Files",
        "PhqBot.Edges.Api",
        "PhqBot.Edges.Fhir",
        "PhqBot.Edges.Checks",
        "PhqBot.Edges.Pages",
        "PhqBot.Entry.Hosting",
        "PhqBot.Entry.Cli",
    ];

    // The first migrations are released, so they keep the namespace that they were made in.
    private static readonly IType[] Types =
    [
        .. new ArchLoader()
            .LoadAssembly(typeof(Service).Assembly)
            .Build()
            .Types.Where(type => IsIn(type, "PhqBot") && !IsIn(type, "PhqBot.Storage.Migrations")),
    ];

    [Fact]
    public void Every_type_is_in_a_layer_and_every_layer_has_types()
    {
        Assert.Empty(Types.Where(type => PlaceOf(type) < 0).Select(type => type.FullName));
        Assert.All(Folders.Skip(1), folder => Assert.Contains(Types, type => IsIn(type, folder)));
    }

    [Fact]
    public void A_folder_uses_only_those_before_it() =>
        Assert.Empty(Uses((user, used) => PlaceOf(used) > PlaceOf(user)));

    [Fact]
    public void Only_one_folder_names_the_archived_Bot_Framework_SDK() =>
        Assert.Empty(
            Uses((user, used) => IsIn(used, "Microsoft.Bot") && !IsIn(user, "PhqBot.Edges.Channels.BotFramework"))
        );

    private static IEnumerable<string> Uses(Func<IType, IType, bool> isForbidden) =>
        Types
            .SelectMany(user =>
                user.Dependencies.SelectMany(use =>
                        use.TargetGenericArguments.Select(argument => argument.Type).Append(use.Target)
                    )
                    .Where(used => used is not GenericParameter && isForbidden(user, used))
                    .Select(used => $"{user.Name} uses {used.Name}")
            )
            .Distinct();

    private static int PlaceOf(IType type) => Array.FindIndex(Folders, folder => IsIn(type, folder));

    private static bool IsIn(IType type, string folder) =>
        type.FullName.StartsWith(folder + ".", StringComparison.Ordinal);
}
