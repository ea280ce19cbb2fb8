using System.IO.Compression;
using System.Security.Cryptography;
using System.Text.Json.Nodes;
using PhqBot.Common;
using PhqBot.Common.Settings;
using PhqBot.Data;
using PhqBot.Features.Backups;

namespace PhqBot.Tests.Backups;

public class RefusalTests
{
    private const string FromTheFuture =
        """INSERT INTO "__EFMigrationsHistory" VALUES ('29990101000000_Future', '99.0')""";

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task Clinic_data_is_replaced_only_when_told_and_is_kept_aside(bool postgres)
    {
        using Place from = await new Place().FillAsync(),
            to = await new Place(postgres).FillAsync(seed: 2),
            undone = new();
        to.Write("dialogs/old.yaml", "old");
        var (backup, before) = (await from.BackUpAsync(), await Place.RowsAsync(to.Data));

        await AssertRefusedAsync("--replace", () => to.RestoreAsync(backup));
        Assert.Equal(before, await Place.RowsAsync(to.Data));
        await to.RestoreAsync(backup, replace: true);

        Assert.Equal(await Place.RowsAsync(from.Data), await Place.RowsAsync(to.Data));
        Assert.False(Directory.Exists(to.Data.PathOf("dialogs")));
        Assert.Equal("old", File.ReadAllText(Path.Combine(to.Aside, "dialogs", "old.yaml")));
        Assert.Contains(to.Aside, to.Said[^1]);
        await (postgres ? undone.RestoreAsync(Path.Combine(to.Aside, "backup.zip")) : Task.CompletedTask);
        Assert.Equal(before, await Place.RowsAsync(postgres ? undone.Data : new(new(to.Aside), null)));
    }

    [Fact]
    public async Task A_service_that_was_only_started_holds_no_clinic_data()
    {
        await using var clinic = await TestClinic.StartAsync();
        await clinic.Database.WriteAsync(async db =>
            await db.ApiKeys.ExecuteDeleteAsync() + await db.Audit.ExecuteDeleteAsync()
        );
        await clinic.SettleAsync();
        await clinic.Http.GetStringAsync("/healthz");

        Assert.False(
            await DatabaseOccupancy.HoldsClinicDataAsync(
                new(new(clinic.Folder), clinic.Settings[ClinicData.PostgresKey])
            )
        );
    }

    [Fact]
    public async Task A_ruined_database_can_be_replaced_but_not_backed_up()
    {
        using Place from = await new Place().FillAsync(),
            to = new();
        var backup = await from.BackUpAsync();
        to.Write("phqbot.db", "This was once a database.");

        await AssertRefusedAsync("No backup was made", () =>
            ClinicData.ExplainingAsync("No backup was made", () => to.BackUpAsync())
        );
        await AssertRefusedAsync("--replace", () => to.RestoreAsync(backup));
        await to.RestoreAsync(backup, replace: true);

        Assert.Equal(await Place.RowsAsync(from.Data), await Place.RowsAsync(to.Data));
        Assert.Equal("This was once a database.", File.ReadAllText(Path.Combine(to.Aside, "phqbot.db")));
    }

    [Fact]
    public async Task A_cut_or_altered_backup_is_refused_or_else_restores_exactly()
    {
        using var from = await new Place().FillAsync();
        var (whole, rows, random) = (
            File.ReadAllBytes(await from.BackUpAsync()),
            await Place.RowsAsync(from.Data),
            new Random(7)
        );
        var flips = Enumerable
            .Range(0, 60)
            .Select(round => round % 2 == 0 ? random.Next(whole.Length) : whole.Length - 1 - random.Next(300));
        byte[][] damaged =
        [
            [],
            "id,total\n"u8.ToArray(),
            whole[..^1],
            whole[..(whole.Length / 2)],
            .. flips.Select(at => whole.Select((value, index) => index == at ? (byte)~value : value).ToArray()),
        ];
        foreach (var bytes in damaged)
        {
            using var to = new Place();
            File.WriteAllBytes(to.Beside("b.zip"), bytes);
            if (await Record.ExceptionAsync(() => to.RestoreAsync(to.Beside("b.zip"))) is { } fault)
            {
                Assert.Contains("damaged", Assert.IsType<UserException>(fault).Message);
                Assert.Empty(Directory.GetFileSystemEntries(to.Data.Folder.Path));
            }
            else
            {
                // The byte was one that no reader needs, such as a file's date.
                Assert.Equal(rows, await Place.RowsAsync(to.Data));
            }
        }
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task A_newer_database_is_neither_opened_nor_backed_up(bool postgres)
    {
        using var place = await new Place(postgres).FillAsync();
        await place.RunSqlAsync(FromTheFuture);
        var before = await Place.RowsAsync(place.Data);
        using var database = place.Data.Open();

        await AssertRefusedAsync("newer PhqBot", database.MigrateAsync);
        await AssertRefusedAsync("newer PhqBot", () => place.BackUpAsync());
        Assert.Equal(before, await Place.RowsAsync(place.Data));
    }

    [Fact]
    public async Task A_newer_backup_or_one_with_a_stray_file_is_refused()
    {
        using Place from = await new Place().FillAsync(),
            to = new();
        var (laterFormat, laterTables, stray) = (
            await from.BackUpAsync(),
            await from.BackUpAsync(),
            await from.BackUpAsync()
        );
        await from.RunSqlAsync(FromTheFuture);
        var database = File.ReadAllBytes(from.Data.Folder.DatabaseFile);
        Rewrite(laterFormat, "dialogs/new.yaml", [], format: 2);
        Rewrite(laterTables, "phqbot.db", database);
        Rewrite(stray, "dialogs/../../stray", []);

        await AssertRefusedAsync("backup was written by a newer PhqBot", () => to.RestoreAsync(laterFormat));
        await AssertRefusedAsync("backup was written by a newer PhqBot", () => to.RestoreAsync(laterTables));
        await AssertRefusedAsync("damaged", () => to.RestoreAsync(stray));
        Assert.Empty(Directory.GetFileSystemEntries(to.Data.Folder.Path));
    }

    [Fact]
    public async Task A_backup_needs_a_database_and_a_new_name()
    {
        using var place = new Place();
        await AssertRefusedAsync("There is no database", () => place.BackUpAsync());
        var first = await (await place.FillAsync()).BackUpAsync();

        await AssertRefusedAsync("already exists", () => BackupFile.WriteAsync(place.Data, first));
        await AssertRefusedAsync("There is no folder", () =>
            BackupFile.WriteAsync(place.Data, place.Beside("nowhere/b.zip"))
        );
        Assert.Equal(
            [place.Data.Folder.Path, first],
            Directory.GetFileSystemEntries(place.Beside("")).OrderBy(path => path.Length)
        );
    }

    [Theory]
    [InlineData("""{ "ConnectionStrings": { "Postgres": "Host=production.invalid" } }""", null)]
    [InlineData("""{ "DataDirectory": "elsewhere" }""", null)]
    [InlineData("{ }", """{ "PublicUrl": "https://new.example.org" }""")]
    public async Task Restored_settings_displace_none_and_lead_to_no_other_database(string saved, string? own)
    {
        using Place from = await new Place().FillAsync(),
            to = new();
        from.Write(DataFolder.SettingsFile, saved);
        if (own is not null)
        {
            to.Write(DataFolder.SettingsFile, own);
        }

        await to.RestoreAsync(await from.BackUpAsync());

        var inUse = to.Data.PathOf(DataFolder.SettingsFile);
        Assert.Equal(own, File.Exists(inUse) ? File.ReadAllText(inUse) : null);
        Assert.Equal(saved, File.ReadAllText(to.Data.PathOf(DataRestorer.SettingsCopy)));
        Assert.Contains("NOT in use", to.Said[^1]);
    }

    private static async Task AssertRefusedAsync(string reason, Func<Task> work) =>
        Assert.Contains(reason, (await Assert.ThrowsAsync<UserException>(work)).Message);

    /// <summary>Puts a file in a backup, with the right checksum.</summary>
    private static void Rewrite(string backup, string name, byte[] content, int format = 1)
    {
        using var zip = ZipFile.Open(backup, ZipArchiveMode.Update);
        zip.GetEntry(name)?.Delete();
        using (var entry = zip.CreateEntry(name).Open())
        {
            entry.Write(content);
        }

        using var list = zip.GetEntry("backup.json")!.Open();
        var manifest = JsonNode.Parse(list)!;
        (manifest["format"], manifest["sha256"]![name]) = (format, Convert.ToHexStringLower(SHA256.HashData(content)));
        list.SetLength(0);
        list.Write(System.Text.Encoding.UTF8.GetBytes(manifest.ToJsonString()));
    }
}
