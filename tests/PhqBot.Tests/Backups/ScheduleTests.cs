using Microsoft.Extensions.Configuration;
using PhqBot.Common;
using PhqBot.Common.Settings;
using PhqBot.Features.Backups;

namespace PhqBot.Tests.Backups;

public class ScheduleTests
{
    [Fact]
    public async Task A_backup_is_made_daily_and_only_the_oldest_daily_ones_are_deleted()
    {
        using var place = new Place();
        var folder = Directory.CreateDirectory(place.Beside("backups")).FullName;
        await File.WriteAllTextAsync(Path.Combine(folder, "phqbot-before-upgrade.zip"), "");
        await using var clinic = await TestClinic.StartAsync(("Backup:Folder", folder), ("Backup:Keep", "2"));
        await clinic.EnrolAsync(clinic.NewPhone());
        var scheduler = clinic.Get<BackupScheduler>();

        // At once, then at 2 am in New York, then late after a day of being down.
        foreach (var hours in (int[])[0, 15, 1, 2, 50, 1])
        {
            clinic.Clock.Advance(TimeSpan.FromHours(hours));
            await Task.WhenAll(scheduler.BackUpIfDueAsync(), scheduler.BackUpIfDueAsync());
        }

        Assert.Equal(
            ["phqbot-before-upgrade.zip", "phqbot-daily-20270113-070000.zip", "phqbot-daily-20270115-110000.zip"],
            Directory.GetFileSystemEntries(folder).Select(Path.GetFileName).Order()
        );
        Assert.Equal(3, await clinic.ReadAsync(db => db.Audit.CountAsync(entry => entry.Action == "Made a backup")));
    }

    [Fact]
    public async Task A_saved_passphrase_that_was_lost_stops_backups_rather_than_leave_them_unencrypted()
    {
        using var place = new Place();
        await using var clinic = await TestClinic.StartAsync(("Backup:Folder", place.Beside("")));
        var configuration = new ConfigurationBuilder().AddInMemoryCollection(clinic.Settings).Build();
        var saved = new Dictionary<string, string?> { ["Backup:Passphrase"] = null };
        clinic.Get<AppSettings>().Adopt(SettingsMerger.Merge(configuration, saved));

        var refusal = await Assert.ThrowsAsync<UserException>(clinic.Get<BackupScheduler>().BackUpIfDueAsync);

        Assert.Contains("would not be encrypted", refusal.Message);
        Assert.Empty(Directory.GetFileSystemEntries(place.Beside("")));
    }

    [Fact]
    public async Task A_failed_backup_warns_staff_until_a_later_try_works()
    {
        const string Passphrase = "heron copper kettle";
        using var place = new Place();
        var folder = place.Beside("not-mounted");
        await using var clinic = await TestClinic.StartAsync(
            ("Backup:Folder", folder),
            ("Backup:Passphrase", Passphrase)
        );
        using var staff = await StaffClient.NewAsync(clinic);
        var scheduler = clinic.Get<BackupScheduler>();

        await Assert.ThrowsAsync<UserException>(scheduler.BackUpIfDueAsync);
        Assert.Contains($"backup folder are failing. There is no folder {folder}", await staff.GetAsync("/clinic"));

        Directory.CreateDirectory(folder);
        clinic.Clock.Advance(TimeSpan.FromHours(1));
        await scheduler.BackUpIfDueAsync();
        Assert.Null(await scheduler.ProblemAsync());
        await place.RestoreAsync(Assert.Single(Directory.GetFiles(folder, "*.zip.enc")), passphrase: Passphrase);
        Assert.Contains(await Place.RowsAsync(place.Data), row =>
            row.Contains("Noor Haddad", StringComparison.Ordinal)
        );
    }
}
