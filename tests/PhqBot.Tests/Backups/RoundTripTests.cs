using Microsoft.EntityFrameworkCore.Infrastructure;
using Microsoft.EntityFrameworkCore.Migrations;
using PhqBot.Common;
using PhqBot.Common.Settings;
using PhqBot.Data;
using PhqBot.Data.Entities;
using PhqBot.Features.Backups;

namespace PhqBot.Tests.Backups;

public class RoundTripTests
{
    [Theory]
    [InlineData(false, false)]
    [InlineData(false, true)]
    [InlineData(true, false)]
    [InlineData(true, true)]
    public async Task Every_row_and_file_comes_back_and_only_its_owner_can_read_it(bool fromPostgres, bool toPostgres)
    {
        using Place from = await new Place(fromPostgres).FillAsync(),
            to = new(toPostgres);
        string[] files = ["appsettings.json", "dialogs/own.yaml", "locales/es/texts/señales.yaml"];
        Array.ForEach(files, name => from.Write(name, $$"""{ "Note": "{{name}}" }"""));

        var backup = await from.BackUpAsync();
        await to.RestoreAsync(backup);

        var rows = await Place.RowsAsync(to.Data);
        Assert.Equal(await Place.RowsAsync(from.Data), rows);
        using var database = to.Data.Open();
        Assert.Equal(
            2 * await database.ReadAsync(db => Task.FromResult(db.Model.GetRelationalModel().Tables.Count())),
            rows.Count
        );
        Assert.All(files, name =>
            Assert.Equal(File.ReadAllBytes(from.Data.PathOf(name)), File.ReadAllBytes(to.Data.PathOf(name)))
        );
        Assert.Empty(
            Directory
                .GetDirectories(from.Beside(""), ".phqbot-*")
                .Concat(Directory.GetDirectories(to.Data.Folder.Path, ".phqbot-*"))
        );

        var added = new OutboxItem(TestClinic.Start)
        {
            Carrier = Carrier.Email,
            Address = "a@example.org",
            Lane = "a",
            Body = "",
        };
        await database.WriteAsync(db => Task.FromResult(db.Outbox.Add(added)));
        Assert.Equal(4, added.Id);
        AssertPrivate([
            backup,
            to.Data.Folder.Path,
            .. Directory.GetFileSystemEntries(to.Data.Folder.Path, "*", SearchOption.AllDirectories),
        ]);
    }

    [Fact]
    public async Task Moving_to_postgres_copies_every_row_and_is_not_done_twice()
    {
        using Place sqlite = await new Place().FillAsync(),
            postgres = new(postgres: true);
        var target = sqlite.Data with { Postgres = postgres.Data.Postgres };
        var moving = new DataRestorer(target, replace: false, sqlite.Said.Add);

        await moving.MigrateToPostgresAsync();

        Assert.Equal(await Place.RowsAsync(sqlite.Data), await Place.RowsAsync(target));
        Assert.Contains("--replace", (await Assert.ThrowsAsync<UserException>(moving.MigrateToPostgresAsync)).Message);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task A_live_service_is_backed_up_and_the_restored_one_carries_on_the_conversation(bool postgres)
    {
        using var elsewhere = new Place(!postgres);
        await using var clinic = await new TestClinic(postgres).RunAsync();
        var live = new ClinicData(new(clinic.Folder), clinic.Settings[ClinicData.PostgresKey]);
        var visitor = new Visitor(clinic);
        await visitor.ReachItemNineAsync();
        AssertPrivate(Directory.GetFiles(clinic.Folder));

        await BackupFile.WriteAsync(live, elsewhere.Beside("live.zip"));

        // In one process the two share connection pools: the backup has emptied the service's, and the restore needs its own.
        Assert.False(await clinic.ReadAsync(db => db.Alerts.AnyAsync()));
        var overLive = new DataRestorer(
            live with
            {
                Postgres = postgres ? live.Postgres + ";Application Name=restore" : null,
            },
            replace: true,
            elsewhere.Said.Add
        );
        var refusal = await Assert.ThrowsAsync<UserException>(() =>
            overLive.RestoreAsync(elsewhere.Beside("live.zip"))
        );
        Assert.Contains("in use", refusal.Message);
        await elsewhere.RestoreAsync(elsewhere.Beside("live.zip"));

        Assert.Equal(await Place.RowsAsync(live), await Place.RowsAsync(elsewhere.Data));
        await clinic.RunAsync(
            ("DataDirectory", elsewhere.Data.Folder.Path),
            (ClinicData.PostgresKey, elsewhere.Data.Postgres)
        );
        Machine.DropPostgresDatabase(live.Postgres);
        Assert.Contains("988", await visitor.SayAsync("1"));
        Assert.Contains("9 out of 27", await visitor.SayEachAsync("no skip 1"));
        Assert.Single(await clinic.AllAsync("alerts"));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task A_backup_taken_during_writes_shows_one_moment(bool postgres)
    {
        using Place from = await new Place(postgres).FillAsync(),
            to = new();
        using var database = from.Data.Open();
        using var stop = new CancellationTokenSource();
        var written = 0;
        var writing = Task.Run(async () =>
        {
            for (; !stop.IsCancellationRequested; written++)
            {
                await database.WriteAsync(async db =>
                {
                    (await Counter.OfAsync(db, "secrets")).Value++;
                    db.Secrets.Add(new() { Name = $"{written}", Value = "counted" });
                });
            }
        });
        await Machine.EventuallyAsync(() => written > 0);

        var backup = await from.BackUpAsync();
        await stop.CancelAsync();
        await writing;

        await to.RestoreAsync(backup);
        using var restored = to.Data.Open();
        Assert.Equal(
            await restored.ReadAsync(db =>
                db.Counters.Where(counter => counter.Name == "secrets").Select(counter => counter.Value).SingleAsync()
            ),
            await restored.ReadAsync(db => db.Secrets.LongCountAsync(secret => secret.Value == "counted"))
        );
    }

    [Fact]
    public async Task A_backup_from_before_each_migration_is_brought_up_to_date_and_its_source_is_not()
    {
        using var model = new Database(new("unused"), null);
        var known = await model.ReadAsync(db => Task.FromResult(db.Database.GetMigrations().ToList()));
        foreach (var earlier in known.Prepend(Migration.InitialDatabase).SkipLast(1))
        {
            using Place from = new(),
                to = new();
            from.Write("phqbot.db", "");
            using Database old = from.Data.Open(),
                restored = to.Data.Open();
            await using (var db = old.Open())
            {
                await db.GetService<IMigrator>().MigrateAsync(earlier);
            }

            await to.RestoreAsync(await from.BackUpAsync());

            Assert.True(await old.ReadAsync(db => db.IsBehindAsync()));
            Assert.Equal(known, await restored.ReadAsync(db => db.Database.GetAppliedMigrationsAsync()));
        }
    }

    [Fact]
    public async Task The_commands_leave_a_trace_in_the_audit_log()
    {
        using Place from = await new Place().FillAsync(),
            to = new();

        var made = await Machine.PhqBotAsync(
            new Dictionary<string, string?> { ["DataDirectory"] = from.Data.Folder.Path },
            "",
            "backup",
            from.Beside("b.zip")
        );
        var restored = await Machine.PhqBotAsync(
            new Dictionary<string, string?> { ["DataDirectory"] = to.Data.Folder.Path },
            "",
            "restore",
            from.Beside("b.zip")
        );

        Assert.Equal((0, "", 0, ""), (made.Exit, made.Error, restored.Exit, restored.Error));
        var (source, target) = (await Place.RowsAsync(from.Data), await Place.RowsAsync(to.Data));
        Assert.Contains("Made a backup", Assert.Single(source.Except(target)));
        Assert.Contains("Restored a backup", Assert.Single(target.Except(source)));
    }

    private static void AssertPrivate(string[] paths)
    {
        foreach (var path in paths)
        {
            Assert.True(
                OperatingSystem.IsWindows()
                    || (File.GetUnixFileMode(path) & ~UnixFileMode.UserExecute) == DataFolder.OwnerOnly,
                path
            );
        }
    }
}
