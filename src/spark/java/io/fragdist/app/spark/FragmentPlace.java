package io.fragdist.app.spark;

import io.fragdist.app.run.GivenFragments;
import java.io.IOException;
import java.io.InputStream;
import org.apache.hadoop.fs.Path;

/** What {@code --fragments} names, on one of Hadoop's file systems. */
record FragmentPlace(Folder root, Path input) implements GivenFragments.Place {
  static FragmentPlace of(Job job, InputFile input) throws IOException {
    Path path = new Path(job.settings().fragments().orElseThrow());
    return new FragmentPlace(
        new Folder(path.getFileSystem(job.hadoop()), path), new Path(input.uri()));
  }

  @Override
  public boolean isFolder() throws IOException {
    return root.system().getFileStatus(root.path()).isDirectory();
  }

  @Override
  public boolean holds(String name) throws IOException {
    return root.holds(name)
        && !Listing.identity(root.resolve(name)).equals(Listing.identity(input));
  }

  @Override
  public InputStream open(String name) throws IOException {
    return root.open(name);
  }
}
